(*@ narrow int 7 *)
structure Int7 : INTEGER = NarrowInteger (val bits = 7)
