(*@ narrow word 28 *)
structure Word28 : WORD = NarrowWord (val bits = 28)
