(*@ narrow word 13 *)
structure Word13 : WORD = NarrowWord (val bits = 13)
