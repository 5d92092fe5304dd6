(*@ narrow int 4 *)
structure Int4 : INTEGER = NarrowInteger (val bits = 4)
