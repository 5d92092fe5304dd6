(*@ narrow word 2 *)
structure Word2 : WORD = NarrowWord (val bits = 2)
