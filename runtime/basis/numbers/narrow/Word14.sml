(*@ narrow word 14 *)
structure Word14 : WORD = NarrowWord (val bits = 14)
