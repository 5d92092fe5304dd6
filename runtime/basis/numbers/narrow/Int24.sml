(*@ narrow int 24 *)
structure Int24 : INTEGER = NarrowInteger (val bits = 24)
