(*@ narrow word 7 *)
structure Word7 : WORD = NarrowWord (val bits = 7)
