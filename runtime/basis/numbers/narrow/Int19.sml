(*@ narrow int 19 *)
structure Int19 : INTEGER = NarrowInteger (val bits = 19)
