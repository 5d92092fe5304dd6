(*@ narrow int 31 *)
structure Int31 : INTEGER = NarrowInteger (val bits = 31)
