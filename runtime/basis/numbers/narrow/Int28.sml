(*@ narrow int 28 *)
structure Int28 : INTEGER = NarrowInteger (val bits = 28)
