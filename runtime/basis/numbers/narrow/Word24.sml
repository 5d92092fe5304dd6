(*@ narrow word 24 *)
structure Word24 : WORD = NarrowWord (val bits = 24)
