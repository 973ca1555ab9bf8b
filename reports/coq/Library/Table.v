(* Written by `verify coq`, format 1. *)

(* Every function's entry, and with them the kernel's table of textbook facts.

   To add a function: give it a constructor and a value in Terms.v, a section in Elementary.v or a file like
   Erfc.v, and a line here. *)

From Coq Require Import ZArith.
From Verify.Library Require Import Meaning Terms Entry.
From Verify.Library Require Export Elementary Erfc Trigonometry Counting.

Definition entry_of f : entry (apply1 f) := match f return entry (apply1 f) with
  | Neg => neg_entry | Exp => exp_entry | Ln => ln_entry | Log2 => log_entry 2 | Log10 => log_entry 10
  | Sqrt => sqrt_entry | Abs => abs_entry | Ceil => ceil_entry | Floor => floor_entry | Erfc => erfc_entry
  | Sin => sin_entry | Cos => cos_entry | Atan => atan_entry | Factorial => factorial_entry
  end.

Definition is_whole_valued f := if always_whole (entry_of f) then true else false.

Lemma is_whole_valued_ok f x : is_whole_valued f = true -> is_integer (apply1 f x).
Proof. unfold is_whole_valued. now destruct always_whole. Qed.
