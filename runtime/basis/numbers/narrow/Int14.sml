(*@ narrow int 14 *)
structure Int14 : INTEGER = NarrowInteger (val bits = 14)
