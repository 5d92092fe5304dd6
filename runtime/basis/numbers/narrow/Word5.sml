(*@ narrow word 5 *)
structure Word5 : WORD = NarrowWord (val bits = 5)
