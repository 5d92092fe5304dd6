(*@ narrow int 27 *)
structure Int27 : INTEGER = NarrowInteger (val bits = 27)
