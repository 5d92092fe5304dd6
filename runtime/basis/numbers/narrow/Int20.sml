(*@ narrow int 20 *)
structure Int20 : INTEGER = NarrowInteger (val bits = 20)
