(*@ narrow int 29 *)
structure Int29 : INTEGER = NarrowInteger (val bits = 29)
