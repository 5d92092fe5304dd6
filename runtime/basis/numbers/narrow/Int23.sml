(*@ narrow int 23 *)
structure Int23 : INTEGER = NarrowInteger (val bits = 23)
