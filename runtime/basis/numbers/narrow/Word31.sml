(*@ narrow word 31 *)
structure Word31 : WORD = NarrowWord (val bits = 31)
