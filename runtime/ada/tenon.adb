pragma Suppress (All_Checks);

with System.Machine_Code;
with Tenon.Memory;
with Tenon.Process;

package body Tenon is
   use Interfaces;

   procedure Allocate
     (Pool : in out Scanned_Pool; Object : out System.Address; Size, Alignment : Storage_Count) is
   begin
      Object := Memory.Allocate (Size, Atomic => False);
   end Allocate;

   procedure Allocate
     (Pool : in out Atomic_Pool; Object : out System.Address; Size, Alignment : Storage_Count) is
   begin
      Object := Memory.Allocate (Size, Atomic => True);
   end Allocate;

   function New_Text (Length : Array_Length) return Text is (new Text_Cell (Length));

   function To_Text (Item : String) return Text is
      Copy : constant Text := New_Text (Item'Length);
   begin
      Copy.Items := Text_Items (Item);
      return Copy;
   end To_Text;

   function Compare
     (Left  : Text; Left_Start, Left_Length   : Int;
      Right : Text; Right_Start, Right_Length : Int) return Int
   is
      function Memcmp (Left, Right : System.Address; Size : Storage_Count) return Integer
        with Import, Convention => C;
      Order : constant Integer :=
        Memcmp (Left.Items'Address + Storage_Offset (Left_Start),
                Right.Items'Address + Storage_Offset (Right_Start),
                Storage_Count (Int'Min (Left_Length, Right_Length)));
   begin
      return (if Order /= 0 then Int (Order) else Left_Length - Right_Length);
   end Compare;

   function Compare (Left, Right : Text) return Int is
     (Compare (Left, 0, Left.Length, Right, 0, Right.Length));

   function Opaque (Item : Int32) return Int32 is (Item);
   function Opaque (Item : Int64) return Int64 is (Item);
   function Opaque (Item : Real32) return Real32 is (Item);
   function Opaque (Item : Real64) return Real64 is (Item);

   function In_Bounds (Index, Count : Int) return Boolean is
     (Bits_Of_Int (Int64 (Index)) < Bits_Of_Int (Int64 (Count)));

   function Low_Int (Bits : Word64) return Int is
      function To_Int is new Ada.Unchecked_Conversion (Word, Int);
   begin
      return To_Int (Word (Bits and Word64 (Word'Last)));
   end Low_Int;

   procedure Enter is
      Unused : System.Address;
   begin
      Memory.Attach_Thread;
      --  GNAT fetches an inlined body only for a call that is written out, which "new" is not.
      if Dynamic (Int32'(0)) /= 0 then
         Allocate (Heap, Unused, 0, 0);
         Allocate (Atomic_Heap, Unused, 0, 0);
      end if;
   end Enter;

   procedure Expose (Variable : System.Address) is
   begin
      System.Machine_Code.Asm
        ("", Inputs => System.Address'Asm_Input ("r", Variable), Clobber => "memory",
         Volatile => True);
   end Expose;

   procedure Run (Main : Program) renames Process.Run;
   procedure Mark renames Memory.Mark;
   procedure Reset renames Memory.Reset;
   procedure Watch (Variable : System.Address; Bits : Storage_Count) renames Memory.Watch;
   procedure Lend (Closure : System.Address) renames Memory.Lend;
   procedure Retain (Object : System.Address) renames Memory.Retain;
   procedure Release (Object : System.Address) renames Memory.Release;
   procedure Keep (Object : System.Address) renames Memory.Keep;

   procedure Finalise_Later (Object : System.Address; Action : Finaliser)
     renames Memory.Finalise_Later;

end Tenon;
