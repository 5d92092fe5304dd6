(*@ narrow word 6 *)
structure Word6 : WORD = NarrowWord (val bits = 6)
