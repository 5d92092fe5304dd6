--  GMP's allocation functions belong to the host, so they are left alone. Results that may be long
--  (sums, products and left shifts) are written straight into our own memory, since GMP aborts if
--  it finds none. Any other result is copied there, and GMP's is freed. For the same reason, each
--  call first checks that its working space can be had.

pragma Suppress (All_Checks);

with Tenon.Ints_64;
with Tenon.Libc; use Tenon.Libc;
with Tenon.Process;

package body Tenon.Large.Gmp is
   use type Word64;

   subtype Address is System.Address;

   --  GMP's mpz_t.
   type Mpz is record
      Allocated, Size : Integer;
      Limbs           : Address;
   end record
     with Convention => C;

   type Binary is access procedure (Result : in out Mpz; Left, Right : Mpz) with Convention => C;

   function Mpn_Add (Sum, X : Address; X_Count : Long_Integer; Y : Address; Y_Count : Long_Integer)
     return Limb
     with Import, Convention => C, External_Name => "__gmpn_add";
   function Mpn_Sub (Rest, X : Address; X_Count : Long_Integer; Y : Address; Y_Count : Long_Integer)
     return Limb
     with Import, Convention => C, External_Name => "__gmpn_sub";
   procedure Mpn_Mul
     (Product, X : Address; X_Count : Long_Integer; Y : Address; Y_Count : Long_Integer)
     with Import, Convention => C, External_Name => "__gmpn_mul";

   procedure Init (Item : out Mpz) with Import, Convention => C, External_Name => "__gmpz_init";
   procedure Clear (Item : in out Mpz)
     with Import, Convention => C, External_Name => "__gmpz_clear";
   procedure Init_Set_Str (Item : out Mpz; Numeral : Chars; Base : Integer)
     with Import, Convention => C, External_Name => "__gmpz_init_set_str";
   procedure Get_Str (Buffer : Address; Base : Integer; Item : Mpz)
     with Import, Convention => C, External_Name => "__gmpz_get_str";
   function Size_In_Base (Item : Mpz; Base : Integer) return Storage_Count
     with Import, Convention => C, External_Name => "__gmpz_sizeinbase";

   procedure Fdiv_Q (Result : in out Mpz; Left, Right : Mpz)
     with Import, Convention => C, External_Name => "__gmpz_fdiv_q";
   procedure Fdiv_R (Result : in out Mpz; Left, Right : Mpz)
     with Import, Convention => C, External_Name => "__gmpz_fdiv_r";
   procedure Tdiv_Q (Result : in out Mpz; Left, Right : Mpz)
     with Import, Convention => C, External_Name => "__gmpz_tdiv_q";
   procedure Tdiv_R (Result : in out Mpz; Left, Right : Mpz)
     with Import, Convention => C, External_Name => "__gmpz_tdiv_r";
   procedure Mpz_And (Result : in out Mpz; Left, Right : Mpz)
     with Import, Convention => C, External_Name => "__gmpz_and";
   procedure Mpz_Ior (Result : in out Mpz; Left, Right : Mpz)
     with Import, Convention => C, External_Name => "__gmpz_ior";
   procedure Mpz_Xor (Result : in out Mpz; Left, Right : Mpz)
     with Import, Convention => C, External_Name => "__gmpz_xor";
   procedure Fdiv_Q_2exp (Result : in out Mpz; Item : Mpz; Count : Limb)
     with Import, Convention => C, External_Name => "__gmpz_fdiv_q_2exp";

   --  The bounds are those of the C support code.
   procedure Need_Room (Limbs : Int64) is
      function Malloc (Size : Storage_Count) return Address with Import, Convention => C;
      procedure Free (Block : Address) with Import, Convention => C;
      use type Address;
      Block : Address with Volatile;
   begin
      if Limbs > 256 then
         Block := Malloc (Storage_Count (Int64'Min (Limbs * Limb_Bits / 8,
                                                    Int64 (Storage_Count'Last))));
         if Block = System.Null_Address then
            Process.Fault ("out of memory");
         end if;
         Free (Block);
      end if;
   end Need_Room;

   --  GMP takes a much longer operand in pieces.
   function Room_To_Multiply (Left, Right : Integer) return Int64 is
     (5 * (Int64'Min (Int64 (Integer'Max (Left, Right)), 8 * Int64 (Integer'Min (Left, Right)))
           + Int64 (Integer'Min (Left, Right))));

   --  Lets GMP read a value in place.
   function To_Mpz (Item : Int_Inf; Room : access Scratch) return Mpz is
      Number : constant Bignum_Access := View (Item, Room);
   begin
      return (Allocated => 0, Size => Number.Size, Limbs => Number.Limbs'Address);
   end To_Mpz;

   --  Frees Item.
   function From_Mpz (Item : in out Mpz) return Int_Inf is
      Source : Limb_Array (0 .. abs Item.Size - 1) with Import, Address => Item.Limbs;
      Number : Bignum_Access;
      Result : Int_Inf := Make_Small (0);
   begin
      if Item.Size /= 0 then
         Number := New_Bignum (Source'Length);
         Number.Limbs := Source;
         Result := Finish (Number, Negative => Item.Size < 0);
      end if;
      Clear (Item);
      return Result;
   exception
      when Storage_Error =>
         Clear (Item);
         raise;
   end From_Mpz;

   function Apply (Operation : Binary; Left, Right : Int_Inf) return Int_Inf is
      Left_Room, Right_Room : aliased Scratch;
      X      : constant Mpz := To_Mpz (Left, Left_Room'Access);
      Y      : constant Mpz := To_Mpz (Right, Right_Room'Access);
      Result : Mpz;
   begin
      Need_Room (5 * (Int64 (abs X.Size) + Int64 (abs Y.Size))
                 + Room_To_Multiply (Integer'Max (abs X.Size - abs Y.Size, 1), abs Y.Size));
      Init (Result);
      Operation (Result, X, Y);
      return From_Mpz (Result);
   end Apply;

   function Count_Of (Number : Bignum_Access) return Long_Integer is
     (Long_Integer (abs Number.Size));

   function Add_Bignums (Left, Right : Int_Inf; Subtracting : Boolean) return Int_Inf is
      Left_Room, Right_Room : aliased Scratch;
      X          : constant Bignum_Access := View (Left, Left_Room'Access);
      Y          : constant Bignum_Access := View (Right, Right_Room'Access);
      X_Negative : constant Boolean := X.Size < 0;
      Y_Negative : constant Boolean := (Y.Size < 0) /= Subtracting;
      Swap       : constant Boolean := Compare_Magnitudes (X, Y) < 0;
      Larger     : constant Bignum_Access := (if Swap then Y else X);
      Smaller    : constant Bignum_Access := (if Swap then X else Y);
      Sum        : Bignum_Access;
   begin
      --  GMP's low-level functions take no empty operand.
      if Smaller.Size = 0 then
         return (if not Swap then Left elsif Subtracting then Negate (Right) else Right);
      end if;
      Sum := New_Bignum (abs Larger.Size + 1);
      Sum.Limbs (Sum.Last) :=
        (if X_Negative = Y_Negative
         then Mpn_Add (Sum.Limbs'Address, Larger.Limbs'Address, Count_Of (Larger),
                       Smaller.Limbs'Address, Count_Of (Smaller))
         else Mpn_Sub (Sum.Limbs'Address, Larger.Limbs'Address, Count_Of (Larger),
                       Smaller.Limbs'Address, Count_Of (Smaller)));
      return Finish (Sum, Negative => (if Swap then Y_Negative else X_Negative));
   end Add_Bignums;

   function Multiply_Bignums (Left, Right : Int_Inf) return Int_Inf is
      Left_Room, Right_Room : aliased Scratch;
      X       : constant Bignum_Access := View (Left, Left_Room'Access);
      Y       : constant Bignum_Access := View (Right, Right_Room'Access);
      Longer  : constant Bignum_Access := (if Count_Of (X) < Count_Of (Y) then Y else X);
      Shorter : constant Bignum_Access := (if Count_Of (X) < Count_Of (Y) then X else Y);
      Product : Bignum_Access;
   begin
      if Shorter.Size = 0 then
         return Make_Small (0);
      end if;
      Product := New_Bignum (abs X.Size + abs Y.Size);
      Need_Room (Room_To_Multiply (abs X.Size, abs Y.Size));
      Mpn_Mul (Product.Limbs'Address, Longer.Limbs'Address, Count_Of (Longer),
               Shorter.Limbs'Address, Count_Of (Shorter));
      return Finish (Product, Negative => (X.Size < 0) /= (Y.Size < 0));
   end Multiply_Bignums;

   function Add (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right) then From (Small_Value (Left) + Small_Value (Right))
      else Add_Bignums (Left, Right, Subtracting => False));

   function Subtract (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right) then From (Small_Value (Left) - Small_Value (Right))
      else Add_Bignums (Left, Right, Subtracting => True));

   function Multiply (Left, Right : Int_Inf) return Int_Inf is
      Product : Int64;
   begin
      if Both_Small (Left, Right)
        and then not Ints_64.Multiply_Overflows (Small_Value (Left), Small_Value (Right), Product)
      then
         return From (Product);
      end if;
      return Multiply_Bignums (Left, Right);
   end Multiply;

   function Divide (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right)
      then Make_Small (Ints_64.Divide (Small_Value (Left), Small_Value (Right)))
      else Apply (Fdiv_Q'Access, Left, Right));

   function Modulo (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right) then Make_Small (Small_Value (Left) mod Small_Value (Right))
      else Apply (Fdiv_R'Access, Left, Right));

   function Quotient (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right) then Make_Small (Small_Value (Left) / Small_Value (Right))
      else Apply (Tdiv_Q'Access, Left, Right));

   function Remainder (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right) then Make_Small (Small_Value (Left) rem Small_Value (Right))
      else Apply (Tdiv_R'Access, Left, Right));

   function From_Bits (Bits : Word64) return Int_Inf is
      function Signed is new Ada.Unchecked_Conversion (Word64, Int64);
   begin
      return From (Signed (Bits));
   end From_Bits;

   function Bit_And (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right) then From_Bits (Low_Bits (Left) and Low_Bits (Right))
      else Apply (Mpz_And'Access, Left, Right));

   function Bit_Or (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right) then From_Bits (Low_Bits (Left) or Low_Bits (Right))
      else Apply (Mpz_Ior'Access, Left, Right));

   function Bit_Xor (Left, Right : Int_Inf) return Int_Inf is
     (if Both_Small (Left, Right) then From_Bits (Low_Bits (Left) xor Low_Bits (Right))
      else Apply (Mpz_Xor'Access, Left, Right));

   function Shift_Limbs (Item : Int_Inf; Count : Word64) return Int_Inf is
      Room    : aliased Scratch;
      Zeroes  : constant Word64 := Count / Limb_Bits;
      Shifted : constant Bignum_Access :=
        View (Multiply (Item, From_Word (2**Natural (Count mod Limb_Bits))), Room'Access);
      Size    : constant Natural := abs Shifted.Size;
      Result  : Bignum_Access;
   begin
      if Size = 0 then
         return Item;
      elsif Zeroes >= Word64 (Integer'Last - Size) then
         Process.Fault ("out of memory");
      end if;
      Result := New_Bignum (Natural (Zeroes) + Size);
      Result.Limbs (0 .. Natural (Zeroes) - 1) := (others => 0);
      Result.Limbs (Natural (Zeroes) .. Result.Last) := Shifted.Limbs (0 .. Size - 1);
      return Finish (Result, Negative => Shifted.Size < 0);
   end Shift_Limbs;

   function Shift_Left (Item : Int_Inf; Count : Word64) return Int_Inf is
     (if Count < 62 then Multiply (Item, From (2**Natural (Count))) else Shift_Limbs (Item, Count));

   function Shift_Right (Item : Int_Inf; Count : Word64) return Int_Inf is
      use Interfaces;
      Room   : aliased Scratch;
      Result : Mpz;
   begin
      if not Is_Small (Item) then
         Need_Room (Int64 (abs View (Item, Room'Access).Size));
         Init (Result);
         Fdiv_Q_2exp (Result, To_Mpz (Item, Room'Access), Limb (Count));
         return From_Mpz (Result);
      end if;
      return From_Bits (Shift_Right_Arithmetic (Low_Bits (Item), Natural (Word64'Min (Count, 63))));
   end Shift_Right;

   function Format (Item : Int_Inf; Base : Int) return Text is
      Room   : aliased Scratch;
      Number : constant Mpz := To_Mpz (Item, Room'Access);
      Buffer : constant Text := New_Text (Int (Size_In_Base (Number, Integer (Base)) + 2));
   begin
      Need_Room (10 * Int64 (abs Number.Size));
      Get_Str (Buffer.Items'Address, -Integer (Base), Number);
      if Number.Size < 0 then
         Buffer.Items (1) := '~';
      end if;
      return From_Chars (Chars (Buffer.Items'Address));
   end Format;

   function Parse (Numeral : Text; Base : Int) return Int_Inf is
      Number : Mpz;
   begin
      Need_Room (Int64 (Numeral.Length));
      Init_Set_Str (Number, To_Chars (Numeral), Integer (Base));
      return From_Mpz (Number);
   end Parse;

end Tenon.Large.Gmp;
