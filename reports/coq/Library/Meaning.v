(* Written by `verify coq`, format 1. *)

(* All that a theorem's statement uses beyond Coq's own real numbers. *)

From Coq Require Import Reals List.
From Flocq Require Raux.
From Coquelicot Require Continuity.
From Coquelicot Require Import Hierarchy RInt.
Local Open Scope R_scope.

(** * Integers, logarithms and powers *)

Definition is_integer (x : R) : Prop := exists n : Z, x = IZR n.

Definition floor (x : R) : R := IZR (Raux.Zfloor x).
Definition ceil (x : R) : R := IZR (Raux.Zceil x).

Definition log2 (x : R) : R := ln x / ln 2.
Definition log10 (x : R) : R := ln x / ln 10.
Definition log (x base : R) : R := ln x / ln base.

(* x^y. Coq's Rpower is right only for a positive base, and powerRZ takes an integer exponent.
   Where the power is not defined it is 0, as are x / 0 and the logarithm of x <= 0. *)
Definition power (x y : R) : R :=
  if Rlt_dec 0 x then Rpower x y
  else if Req_EM_T y (floor y) then powerRZ x (Raux.Zfloor y)
  else 0.

Definition power_defined (x y : R) : Prop :=
  0 < x \/ (x = 0 /\ 0 <= y) \/ (x < 0 /\ is_integer y).

(** * Sums, products, integrals and limits *)

Definition integers_between (a b : R) : list R :=
  map (fun i => ceil a + INR i) (seq 0 (Z.to_nat (Raux.Zfloor b - Raux.Zceil a + 1))).

Definition sum_over (f : R -> R) (a b : R) : R := fold_left Rplus (map f (integers_between a b)) 0.
Definition product_over (f : R -> R) (a b : R) : R := fold_left Rmult (map f (integers_between a b)) 1.

(* RInt f a b is the Riemann integral of f from a to b. *)
Definition integral (f : R -> R) (a b : R) : R := RInt f a b.

Definition continuous_between (f : R -> R) (a b : R) : Prop :=
  exists margin, 0 < margin /\ forall t, Rmin a b - margin < t < Rmax a b + margin -> continuity_pt f t.

(* As the real argument grows. *)
Definition tends_to (f : R -> R) (l : R) : Prop :=
  forall eps, 0 < eps -> exists start, forall y, start <= y -> Rabs (f y - l) < eps.
Definition limit (f : R -> R) : R := Rbar.real (Continuity.Lim f Rbar.p_infty).
Definition converges (f : R -> R) : Prop := tends_to f (limit f).

(** * Functions that Coq lacks *)

Definition erfc (x : R) : R := 1 - 2 / sqrt PI * RInt (fun t => exp (- t ^ 2)) 0 x.
Definition erf (x : R) : R := 1 - erfc x.
Definition Phi (x : R) : R := erfc (- x / sqrt 2) / 2.

Definition arccosh (x : R) : R := ln (x + sqrt (x ^ 2 - 1)).
Definition arctanh (x : R) : R := ln ((1 + x) / (1 - x)) / 2.

(* Coq's asin and acos, with the kernel's values outside their domain. *)
Definition arcsin (x : R) : R := if Rle_dec (Rabs x) 1 then asin x else 2 * atan x.
Definition arccos (x : R) : R := if Rle_dec (Rabs x) 1 then acos x else PI / 2 - 2 * atan x.

Definition factorial (n : R) : R := INR (fact (Z.to_nat (Raux.Zfloor n))).
Definition binomial (n k : R) : R :=
  if Rle_dec 0 (floor k) then
    if Rle_dec (floor k) (floor n) then factorial n / (factorial k * factorial (floor n - floor k)) else 0
  else 0.
