--  What every program that tenon writes needs: its scalars, its strings and its heap.

pragma Suppress (All_Checks);

with Ada.Unchecked_Conversion;
with Interfaces;
with System.Storage_Elements; use System.Storage_Elements;
with Tenon_Settings;

package Tenon is

   subtype Int8 is Short_Short_Integer;
   subtype Int16 is Short_Integer;
   subtype Int32 is Integer;
   subtype Int64 is Long_Long_Integer;
   subtype Int is Tenon_Settings.Int;

   subtype Word8 is Interfaces.Unsigned_8;
   subtype Word16 is Interfaces.Unsigned_16;
   subtype Word32 is Interfaces.Unsigned_32;
   subtype Word64 is Interfaces.Unsigned_64;
   subtype Word is Tenon_Settings.Word;

   subtype Real32 is Float;
   subtype Real64 is Long_Float;

   --  An integer of any size. Only Tenon.Large and its child look inside.
   type Int_Inf is new Int64;

   type Unit is (Nothing);

   --  Storage pools. The collector does not look inside an atomic object.

   type Scanned_Pool is limited null record with Simple_Storage_Pool_Type;
   procedure Allocate
     (Pool : in out Scanned_Pool; Object : out System.Address; Size, Alignment : Storage_Count)
     with Inline_Always;

   type Atomic_Pool is limited null record with Simple_Storage_Pool_Type;
   procedure Allocate
     (Pool : in out Atomic_Pool; Object : out System.Address; Size, Alignment : Storage_Count)
     with Inline_Always;

   Heap        : Scanned_Pool;
   Atomic_Heap : Atomic_Pool;

   --  Strings

   subtype Array_Length is Int range 0 .. Int'Last;
   type Text_Items is array (Int range <>) of Character;

   type Text_Cell (Length : Array_Length) is record
      Items : Text_Items (1 .. Length);
   end record;

   type Text is access all Text_Cell;
   for Text'Simple_Storage_Pool use Atomic_Heap;

   function New_Text (Length : Array_Length) return Text;
   function To_Text (Item : String) return Text;

   --  Negative, zero or positive, as the left sorts before the right, with it or after it.
   function Compare (Left, Right : Text) return Int;
   function Compare
     (Left  : Text; Left_Start, Left_Length   : Int;
      Right : Text; Right_Start, Right_Length : Int) return Int;

   function In_Bounds (Index, Count : Int) return Boolean with Inline_Always;

   --  The identity. It keeps arithmetic on literals from being static, and so from being exact.

   function Dynamic (Item : Int8) return Int8 is (Item) with Inline_Always;
   function Dynamic (Item : Int16) return Int16 is (Item) with Inline_Always;
   function Dynamic (Item : Int32) return Int32 is (Item) with Inline_Always;
   function Dynamic (Item : Int64) return Int64 is (Item) with Inline_Always;
   function Dynamic (Item : Word8) return Word8 is (Item) with Inline_Always;
   function Dynamic (Item : Word16) return Word16 is (Item) with Inline_Always;
   function Dynamic (Item : Word32) return Word32 is (Item) with Inline_Always;
   function Dynamic (Item : Word64) return Word64 is (Item) with Inline_Always;
   function Dynamic (Item : Real32) return Real32 is (Item) with Inline_Always;
   function Dynamic (Item : Real64) return Real64 is (Item) with Inline_Always;
   function Dynamic (Item : Character) return Character is (Item) with Inline_Always;

   --  The identity. It keeps GCC from folding arithmetic, or moving it past a change of rounding.

   function Opaque (Item : Int32) return Int32;
   function Opaque (Item : Int64) return Int64;
   function Opaque (Item : Real32) return Real32;
   function Opaque (Item : Real64) return Real64;

   function Real_From_Bits is new Ada.Unchecked_Conversion (Word32, Real32);
   function Real_From_Bits is new Ada.Unchecked_Conversion (Word64, Real64);
   function Bits_Of_Real is new Ada.Unchecked_Conversion (Real32, Word32);
   function Bits_Of_Real is new Ada.Unchecked_Conversion (Real64, Word64);

   function Unlikely (Condition : Boolean) return Boolean
     with Import, Convention => Intrinsic, External_Name => "__builtin_unlikely";

   --  The cause of the C library's latest failure. Allocation leaves it as it is.
   function Errno return Integer with Import, Convention => C, External_Name => "__get_errno";
   procedure Set_Errno (Code : Integer)
     with Import, Convention => C, External_Name => "__set_errno";

   --  Runs an executable on a very large stack, and ends the process.
   type Program is access procedure;
   procedure Run (Main : Program);

   --  Starts each call into a component. Every unit that says "new" calls this somewhere.
   procedure Enter with Inline_Always;

   --  With the arena, Reset frees all that was allocated after Mark, except what a watched variable
   --  or a lent closure leads to.
   procedure Mark;
   procedure Reset;
   procedure Watch (Variable : System.Address; Bits : Storage_Count);

   --  Keeps a closure that the host may call at any time.
   procedure Lend (Closure : System.Address);

   --  An object stays alive until it has been released as often as it was retained.
   procedure Retain (Object : System.Address);
   procedure Release (Object : System.Address);

   --  Keeps an object alive up to this point.
   procedure Keep (Object : System.Address);

   --  Makes GCC believe that a variable is read and changed here, so that it neither drops a store
   --  nor keeps the earlier value in a register.
   procedure Expose (Variable : System.Address) with Inline_Always;

   type Finaliser is access procedure (Object, Unused : System.Address) with Convention => C;
   procedure Finalise_Later (Object : System.Address; Action : Finaliser);

private

   function Bits_Of_Int is new Ada.Unchecked_Conversion (Int64, Word64);

   --  The low bits, in two's complement.
   function Low_Int (Bits : Word64) return Int with Inline_Always;

end Tenon;
