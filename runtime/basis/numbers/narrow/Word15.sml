(*@ narrow word 15 *)
structure Word15 : WORD = NarrowWord (val bits = 15)
