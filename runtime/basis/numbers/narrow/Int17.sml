(*@ narrow int 17 *)
structure Int17 : INTEGER = NarrowInteger (val bits = 17)
