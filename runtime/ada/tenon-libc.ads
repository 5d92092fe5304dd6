--  Values as the C library takes and gives them, and its view of the process.

pragma Suppress (All_Checks);

package Tenon.Libc is

   --  A pointer to characters that end in NUL.
   type Chars is new System.Address;
   No_Chars : constant Chars := Chars (System.Null_Address);

   --  Each makes a copy on the heap. No_Chars gives the empty string, or null for NONE.
   function To_Chars (Item : Text) return Chars;
   function From_Chars (Item : Chars) return Text;
   function From_Chars_Or_None (Item : Chars) return Text is
     (if Item = No_Chars then null else From_Chars (Item));

   --  A copy of one in an array of Chars, counted from 0. Null for No_Chars.
   function Element (List : System.Address; Number : Int) return Text;

   function From_Bytes (Start : System.Address; Count : Int) return Text;

   function Has_Nul (Item : Text) return Boolean is
     (for some Each of Item.Items => Each = ASCII.NUL);

   --  To C's int. A descriptor, process or signal that does not fit comes to name none.
   function Narrow (Item : Int) return Integer;

   --  The low bits, as C's int or unsigned.
   function Narrow_Word (Item : Word64) return Integer;

   --  Linux's EINTR and EAGAIN.
   Interrupted : constant := 4;
   Unready     : constant := 11;

   --  The text of the "C" locale, whichever one the host has chosen.
   function Error_Text (Code : Int) return Text;

   function Getenv (Name : Chars) return Chars with Import, Convention => C;
   function Run_Command (Command : Chars) return Integer
     with Import, Convention => C, External_Name => "system";

   --  A wait status as ExitStatus holds it: an exit code, 256 plus the signal that ended the
   --  process, or 512 plus the one that stopped it. A failure to wait stays -1.
   function Exit_Status (Status : Integer) return Int;

   --  The program's name is argument 0. A component has none.
   function Argument_Count return Int;
   function Argument (Index : Int) return Text;

   --  These two return in a component, since only the host may end the process.
   procedure Quit (Status : Int);
   procedure Quit_At_Once (Status : Int);

end Tenon.Libc;
