(*@ narrow int 2 *)
structure Int2 : INTEGER = NarrowInteger (val bits = 2)
