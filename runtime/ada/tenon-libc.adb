pragma Suppress (All_Checks);

with Ada.Command_Line;
with Tenon.Process;

package body Tenon.Libc is
   use Interfaces;

   procedure Memcpy (Target, Source : System.Address; Size : Storage_Count)
     with Import, Convention => C;

   function To_Chars (Item : Text) return Chars is
      Size : constant Storage_Count := Storage_Count (Item.Length);
      Copy : System.Address;
   begin
      Allocate (Atomic_Heap, Copy, Size + 1, Alignment => 1);
      Memcpy (Copy, Item.Items'Address, Size);
      declare
         Last : Character with Import, Address => Copy + Size;
      begin
         Last := ASCII.NUL;
      end;
      return Chars (Copy);
   end To_Chars;

   function Error_Text (Code : Int) return Text is
      function Newlocale (Mask : Integer; Name : String; Base : Chars) return Chars
        with Import, Convention => C;
      function Strerror_L (Number : Integer; Locale : Chars) return Chars
        with Import, Convention => C;
      --  glibc's own object, which is not allocated.
      Plain : constant Chars := Newlocale (0, "C" & ASCII.NUL, No_Chars);
   begin
      return From_Chars (Strerror_L (Narrow (Code), Plain));
   end Error_Text;

   function From_Bytes (Start : System.Address; Count : Int) return Text is
      Copy : constant Text := New_Text (Count);
   begin
      if Count > 0 then
         Memcpy (Copy.Items'Address, Start, Storage_Count (Count));
      end if;
      return Copy;
   end From_Bytes;

   function From_Chars (Item : Chars) return Text is
      function Strlen (Item : Chars) return Storage_Count with Import, Convention => C;
      Length : constant Storage_Count := (if Item = No_Chars then 0 else Strlen (Item));
   begin
      return From_Bytes (System.Address (Item), Int (Length));
   end From_Chars;

   function Element (List : System.Address; Number : Int) return Text is
      Items : array (0 .. Number) of Chars with Import, Address => List;
   begin
      return From_Chars_Or_None (Items (Number));
   end Element;

   function Narrow_Word (Item : Word64) return Integer is
      function Signed is new Ada.Unchecked_Conversion (Word32, Integer);
   begin
      return Signed (Word32'Mod (Item));
   end Narrow_Word;

   function Narrow (Item : Int) return Integer is
     (Integer (Int'Max (-Int (Integer'Last), Int'Min (Item, Int (Integer'Last)))));

   function Low_Byte (Status : Int) return Integer is (Integer (Status mod 256));

   function Exit_Status (Status : Integer) return Int is
      Signal  : constant Int := Int (Status mod 128);
      Code    : constant Int := Int (Status / 256 mod 256);
      Stopped : constant := 127;
   begin
      if Status = -1 then
         return -1;
      end if;
      return (if Signal = 0 then Code elsif Signal = Stopped then 512 + Code else 256 + Signal);
   end Exit_Status;

   function Argument_Count return Int is
     (if Tenon_Settings.Is_Component then 0 else Int (Ada.Command_Line.Argument_Count + 1));

   function Argument (Index : Int) return Text is
      use Ada.Command_Line;
   begin
      return To_Text (if Index = 0 then Command_Name else Argument (Positive (Index)));
   end Argument;

   procedure Quit (Status : Int) is
   begin
      if not Tenon_Settings.Is_Component then
         Process.Finish (Low_Byte (Status));
      end if;
   end Quit;

   procedure Quit_At_Once (Status : Int) is
      procedure Leave (Status : Integer) with Import, Convention => C, External_Name => "_exit";
   begin
      if not Tenon_Settings.Is_Component then
         Leave (Low_Byte (Status));
      end if;
   end Quit_At_Once;

end Tenon.Libc;
