(* All that a theorem's statement uses beyond Coq's own real numbers. *)

From Coq Require Import Reals.
From Flocq Require Raux.
From Coquelicot Require Import Hierarchy RInt.
Local Open Scope R_scope.

Definition is_integer (x : R) : Prop := exists n : Z, x = IZR n.

Definition floor (x : R) : R := IZR (Raux.Zfloor x).
Definition ceil (x : R) : R := IZR (Raux.Zceil x).

Definition log2 (x : R) : R := ln x / ln 2.
Definition log10 (x : R) : R := ln x / ln 10.

(* RInt f a b is the Riemann integral of f from a to b. *)
Definition erfc (x : R) : R := 1 - 2 / sqrt PI * RInt (fun t => exp (- t ^ 2)) 0 x.

(* x^y. Coq's Rpower is right only for a positive base, and powerRZ takes an integer exponent.
   Where the power is not defined it is 0, as are x / 0 and the logarithm of x <= 0. *)
Definition power (x y : R) : R :=
  if Rlt_dec 0 x then Rpower x y
  else if Req_EM_T y (floor y) then powerRZ x (Raux.Zfloor y)
  else 0.

Definition power_defined (x y : R) : Prop :=
  0 < x \/ (x = 0 /\ 0 <= y) \/ (x < 0 /\ is_integer y).
