(*@ narrow int 30 *)
structure Int30 : INTEGER = NarrowInteger (val bits = 30)
