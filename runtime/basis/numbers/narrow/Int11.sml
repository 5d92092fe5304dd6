(*@ narrow int 11 *)
structure Int11 : INTEGER = NarrowInteger (val bits = 11)
