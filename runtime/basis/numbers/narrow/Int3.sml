(*@ narrow int 3 *)
structure Int3 : INTEGER = NarrowInteger (val bits = 3)
