(*@ narrow int 22 *)
structure Int22 : INTEGER = NarrowInteger (val bits = 22)
