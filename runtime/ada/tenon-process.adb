pragma Suppress (All_Checks);

with Interfaces.C_Streams; use Interfaces.C_Streams;
with Tenon.Memory;
with Tenon.Output;

package body Tenon.Process is
   use System;

   function Getenv (Name : String) return Address with Import, Convention => C;
   procedure C_Exit (Status : Integer)
     with Import, Convention => C, External_Name => "exit", No_Return;
   procedure Write (Bytes : Address; Size, Count : size_t; File : FILEs)
     with Import, Convention => C, External_Name => "fwrite";

   procedure Complain (Words : String) is
   begin
      Write (Words'Address, 1, Words'Length, stderr);
   end Complain;

   procedure Complain (Label : String; Count : Word64) is
      Image : constant String := Word64'Image (Count);
   begin
      Complain (Label);
      Complain (Image (2 .. Image'Last));
   end Complain;

   procedure Leave (Status : Integer) with No_Return;

   procedure Leave (Status : Integer) is
      Used : Memory.Statistics;
   begin
      if Getenv ("TENON_STATS" & ASCII.NUL) /= Null_Address then
         Used := Memory.Measure;
         Complain ("tenon: allocated=", Used.Allocated);
         Complain (" collections=", Used.Collections);
         Complain (" heap=", Used.Heap_Size);
         Complain ((1 => ASCII.LF));
      end if;
      C_Exit (Status);
   end Leave;

   procedure Report_Lost_Output is
      procedure Perror (Words : String) with Import, Convention => C;
   begin
      Perror ("fatal error: cannot write the output" & ASCII.NUL);
      Leave (1);
   end Report_Lost_Output;

   procedure Finish (Status : Integer) is
   begin
      if not (Output.Flush (stdout) and then fflush (NULL_Stream) = 0) and Status = 0 then
         Report_Lost_Output;
      end if;
      Leave (Status);
   end Finish;

   procedure Fault (Message : String) is
   begin
      if Tenon_Settings.Is_Component then
         raise Storage_Error with Message;
      end if;
      Complain ("fatal error: ");
      Complain (Message);
      Complain ((1 => ASCII.LF));
      Finish (1);
   end Fault;

   --  A host owns its standard output, and learns of a failure from its own writes.
   procedure Print (Item : Text) is
      Written : constant Boolean := Output.Send (stdout, Item) = Item.Length;
   begin
      if not (Written or Tenon_Settings.Is_Component) then
         Report_Lost_Output;
      end if;
   end Print;

   procedure Report_Uncaught (Message : Text) is
      Ignored : constant Boolean := Output.Flush (stdout);
   begin
      Complain ("unhandled exception: ");
      Write (Message.Items'Address, 1, size_t (Message.Length), stderr);
      Complain ((1 => ASCII.LF));
   end Report_Uncaught;

   package Large_Stack is
      procedure Run (Main : Program);
   end Large_Stack;

   package body Large_Stack is separate;

   procedure Run (Main : Program) renames Large_Stack.Run;

end Tenon.Process;
