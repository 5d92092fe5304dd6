(*@ narrow int 25 *)
structure Int25 : INTEGER = NarrowInteger (val bits = 25)
