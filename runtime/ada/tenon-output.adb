pragma Suppress (All_Checks);

with Tenon.Polling;

package body Tenon.Output is
   use System;
   use type Word32;

   procedure Flockfile (File : FILEs) with Import, Convention => C;
   procedure Funlockfile (File : FILEs) with Import, Convention => C;
   function Pending (File : FILEs) return Storage_Count
     with Import, Convention => C, External_Name => "__fpending";

   --  Whether output belongs at the position of a descriptor.
   function Is_Plain (File : FILEs) return Boolean is
      State : Buffering with Import, Volatile, Address => File;
   begin
      return fileno (File) >= 0 and then State.Read_End = State.Write_Base;
   end Is_Plain;

   --  Waits out signals and full pipes. Gives the count written.
   function Write_Descriptor
     (File : FILEs; Bytes : Address; Count : Storage_Count) return Storage_Count
   is
      function Write (Descriptor : Integer; From : Address; Size : Storage_Count)
        return Storage_Offset
        with Import, Convention => C;
      Interrupted : constant := 4;
      Unready     : constant := 11;
      Error_Seen  : constant := 16#20#;
      State       : Buffering with Import, Volatile, Address => File;
      Room        : Polling.Requests := (1 => (fileno (File), Polling.Writable, 0));
      Sent        : Storage_Count := 0;
      Moved       : Storage_Offset;
      Ignored     : Integer;
   begin
      while Sent < Count loop
         Moved := Write (fileno (File), Bytes + Sent, Count - Sent);
         if Moved >= 0 then
            Sent := Sent + Moved;
         elsif Errno = Unready then
            Ignored := Polling.Poll (Room, Count => 1, Milliseconds => -1);
         elsif Errno /= Interrupted then
            State.Flags := State.Flags or Error_Seen;
            exit;
         end if;
      end loop;
      return Sent;
   end Write_Descriptor;

   function Flush (File : FILEs) return Boolean is
      procedure Purge (File : FILEs) with Import, Convention => C, External_Name => "__fpurge";
      State   : Buffering with Import, Volatile, Address => File;
      Written : Boolean := True;
   begin
      Flockfile (File);
      if Pending (File) > 0 and then Is_Plain (File) then
         Written := Write_Descriptor (File, State.Write_Base, Pending (File)) = Pending (File);
         Purge (File);
      end if;
      Funlockfile (File);
      return fflush (File) = 0 and Written;
   end Flush;

   function Through_Stdio (File : FILEs; Bytes : Address; Count : Storage_Count) return Boolean is
     (Storage_Count (fwrite (Bytes, 1, size_t (Count), File)) = Count);

   --  The stream is locked, or belongs to one thread.
   function Put (File : FILEs; Bytes : Address; Count : Storage_Count) return Boolean is
      procedure Allocate_Buffer (File : FILEs; No_Byte : Integer := -1)
        with Import, Convention => C, External_Name => "__overflow";
      function Line_Buffering (File : FILEs) return Integer
        with Import, Convention => C, External_Name => "__flbf";
      function Memchr (From : Address; Byte : Integer; Size : Storage_Count) return Address
        with Import, Convention => C;
      Line_Feed : constant := 10;
      State     : Buffering with Import, Volatile, Address => File;
   begin
      if State.Buffer_Base = Null_Address then
         Allocate_Buffer (File);
      end if;
      if State.Write_End - State.Write_Next > Count or else not Is_Plain (File) then
         null;
      elsif Count >= State.Buffer_End - State.Buffer_Base
        or else (Line_Buffering (File) /= 0
                 and then Memchr (Bytes, Line_Feed, Count) /= Null_Address)
      then
         return Flush (File) and then Write_Descriptor (File, Bytes, Count) = Count;
      elsif Count >= State.Buffer_End - State.Write_Next and then not Flush (File) then
         return False;
      end if;
      return Through_Stdio (File, Bytes, Count);
   end Put;

   function Put_Locked (File : FILEs; Bytes : Address; Count : Storage_Count) return Boolean is
      Written : Boolean;
   begin
      if not Tenon_Settings.Is_Component then
         return Put (File, Bytes, Count);
      end if;
      Flockfile (File);
      Written := Put (File, Bytes, Count);
      Funlockfile (File);
      return Written;
   end Put_Locked;

   function Write (File : FILEs; Bytes : Text; Start, Count : Int) return Boolean is
     (Put_Locked (File, Bytes.Items'Address + Storage_Offset (Start), Storage_Count (Count)));

   function Write_Byte (File : FILEs; Item : Character) return Boolean is
      State : Buffering with Import, Address => File;
   begin
      if Tenon_Settings.Is_Component or else Unlikely (State.Write_Next >= State.Write_End) then
         declare
            Copy : aliased constant Character := Item;
         begin
            return Put_Locked (File, Copy'Address, 1);
         end;
      end if;
      declare
         Next  : constant Address := State.Write_Next;
         Place : Character with Import, Address => Next;
      begin
         State.Write_Next := Next + 1;
         Place := Item;
         return True;
      end;
   end Write_Byte;

   function Send (File : FILEs; Bytes : Text) return Int is
      Count : constant Storage_Count := Storage_Count (Bytes.Length);
      Sent  : Int := -1;
   begin
      Flockfile (File);
      if not Is_Plain (File) then
         if Through_Stdio (File, Bytes.Items'Address, Count) and then fflush (File) = 0 then
            Sent := Bytes.Length;
         end if;
      elsif Flush (File) then
         Sent := Int (Write_Descriptor (File, Bytes.Items'Address, Count));
      end if;
      Funlockfile (File);
      return Sent;
   end Send;

end Tenon.Output;
