(*@ narrow int 5 *)
structure Int5 : INTEGER = NarrowInteger (val bits = 5)
