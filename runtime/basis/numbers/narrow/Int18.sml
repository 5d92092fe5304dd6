(*@ narrow int 18 *)
structure Int18 : INTEGER = NarrowInteger (val bits = 18)
