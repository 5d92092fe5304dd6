(*@ narrow int 10 *)
structure Int10 : INTEGER = NarrowInteger (val bits = 10)
