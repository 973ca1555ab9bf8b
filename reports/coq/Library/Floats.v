(* Written by `verify coq`, format 1. *)

(* Long floats for the Interval library. Its own add exactly before they round, so 1 + exp(-10^30) would fill
   the memory. These first replace a negligible summand by a larger one. *)

From Coq Require Import Reals Lra.
From Bignums Require Import BigZ.
From Interval Require Import Xreal Basic Sig Interval Specific_ops Specific_bigint.

Module Exact := SpecificFloat BigIntRadix2.

(** * Negligible summands *)

(* y, or if it is negligible beside x, a number of moderate size on the given side of y. *)
Definition coarse (up : bool) (bits : Exact.precision) x y :=
  let least := (Exact.mag x - 2 * bits - 64)%bigZ in
  if (Exact.mag y <? least)%bigZ then
    match Exact.cmp x Exact.zero, Exact.cmp y Exact.zero with
    | Xeq, _ => y
    | _, sign =>
        let z := Float (match sign, up with Xgt, true => 1 | Xlt, false => -1 | _, _ => 0 end)%bigZ least in
        match Exact.cmp y z, up with Xlt, true | Xgt, false => z | _, _ => y end
    end
  else y.

Lemma coarse_ok up bits x y : match Exact.toX y with
  | Xnan => Exact.toX (coarse up bits x y) = Xnan
  | Xreal r => exists s, Exact.toX (coarse up bits x y) = Xreal s /\ if up then (r <= s)%R else (s <= r)%R
  end.
Proof.
  unfold coarse. cbv zeta. generalize (Float (match Exact.cmp y Exact.zero, up with
    Xgt, true => 1 | Xlt, false => -1 | _, _ => 0 end)%bigZ (Exact.mag x - 2 * bits - 64)%bigZ). intro z.
  assert (C : Exact.cmp y z = Xcmp (Exact.toX y) (Exact.toX z)) by (rewrite Exact.cmp_correct; destruct y, z; try easy; now destruct Exact.toX).
  rewrite C. clear C.
  destruct (Exact.toX y) as [| r] eqn:Y, (Exact.toX z) as [| s] eqn:Z; simpl Xcmp; try destruct (Raux.Rcompare_spec r s);
    destruct BigZ.ltb, (Exact.cmp x), up; rewrite ?Y, ?Z; try easy; eexists; (split; [reflexivity | lra]).
Qed.

Local Ltac by_coarse exact_lemma p x y :=
  split; [easy |];
  match goal with |- context [_ p (coarse ?u p y x) (coarse ?v p x y)] =>
    generalize (proj2 (exact_lemma p (coarse u p y x) (coarse v p x y) eq_refl eq_refl)) (coarse_ok u p y x) (coarse_ok v p x y)
  end;
  destruct (Exact.toX x), (Exact.toX y); intros H X Y;
  first [rewrite X in H | destruct X as (? & X & ?); rewrite X in H];
  first [rewrite Y in H | destruct Y as (? & Y & ?); rewrite Y in H];
  revert H; clear X Y; unfold le_lower; destruct (Exact.toX _); simpl; easy || lra.

(** * The floats *)

(* Later versions of Interval ask for these too. Where Exact has them, its own hide these stand-ins. *)
Module Later.
Definition mag_correct := tt. Definition is_non_neg' := tt. Definition is_non_pos' := tt.
Definition is_real_ub := tt. Definition is_real_lb := tt.
End Later.

Module Long <: FloatOps with Definition sensible_format := true.
Import Later Exact.

Definition add_UP p x y := add_UP p (coarse true p y x) (coarse true p x y).
Definition add_DN p x y := add_DN p (coarse false p y x) (coarse false p x y).
Definition sub_UP p x y := sub_UP p (coarse true p y x) (coarse false p x y).
Definition sub_DN p x y := sub_DN p (coarse false p y x) (coarse true p x y).

Lemma add_UP_correct p x y : valid_ub x = true -> valid_ub y = true ->
  valid_ub (add_UP p x y) = true /\ le_upper (Xadd (toX x) (toX y)) (toX (add_UP p x y)).
Proof. intros _ _. unfold add_UP. by_coarse add_UP_correct p x y. Qed.
Lemma add_DN_correct p x y : valid_lb x = true -> valid_lb y = true ->
  valid_lb (add_DN p x y) = true /\ le_lower (toX (add_DN p x y)) (Xadd (toX x) (toX y)).
Proof. intros _ _. unfold add_DN. by_coarse add_DN_correct p x y. Qed.
Lemma sub_UP_correct p x y : valid_ub x = true -> valid_lb y = true ->
  valid_ub (sub_UP p x y) = true /\ le_upper (Xsub (toX x) (toX y)) (toX (sub_UP p x y)).
Proof. intros _ _. unfold sub_UP. by_coarse sub_UP_correct p x y. Qed.
Lemma sub_DN_correct p x y : valid_lb x = true -> valid_ub y = true ->
  valid_lb (sub_DN p x y) = true /\ le_lower (toX (sub_DN p x y)) (Xsub (toX x) (toX y)).
Proof. intros _ _. unfold sub_DN. by_coarse sub_DN_correct p x y. Qed.

(* The rest is unchanged. Coq's Include cannot leave names out. *)
Definition sensible_format := sensible_format. Definition radix := radix. Definition type := type.
Definition toF := toF. Definition convert := convert. Definition toX := toX. Definition toR := toR.
Definition precision := precision. Definition sfactor := sfactor. Definition prec := prec. Definition PtoP := PtoP.
Definition ZtoS := ZtoS. Definition StoZ := StoZ. Definition incr_prec := incr_prec. Definition zero := zero.
Definition nan := nan. Definition fromZ := fromZ. Definition fromZ_DN := fromZ_DN. Definition fromZ_UP := fromZ_UP.
Definition fromF := fromF. Definition classify := classify. Definition real := real. Definition is_nan := is_nan.
Definition mag := mag. Definition valid_ub := valid_ub. Definition valid_lb := valid_lb. Definition cmp := cmp.
Definition min := min. Definition max := max. Definition neg := neg. Definition abs := abs. Definition scale := scale.
Definition div2 := div2. Definition mul_UP := mul_UP. Definition mul_DN := mul_DN. Definition pow2_UP := pow2_UP.
Definition div_UP := div_UP. Definition div_DN := div_DN. Definition sqrt_UP := sqrt_UP.
Definition sqrt_DN := sqrt_DN. Definition nearbyint_UP := nearbyint_UP. Definition nearbyint_DN := nearbyint_DN.
Definition midpoint := midpoint. Definition zero_correct := zero_correct. Definition nan_correct := nan_correct.
Definition ZtoS_correct := ZtoS_correct. Definition fromZ_correct := fromZ_correct.
Definition fromZ_DN_correct := fromZ_DN_correct. Definition fromZ_UP_correct := fromZ_UP_correct.
Definition classify_correct := classify_correct. Definition real_correct := real_correct.
Definition is_nan_correct := is_nan_correct. Definition valid_lb_correct := valid_lb_correct.
Definition valid_ub_correct := valid_ub_correct. Definition cmp_correct := cmp_correct.
Definition min_correct := min_correct. Definition max_correct := max_correct. Definition neg_correct := neg_correct.
Definition abs_correct := abs_correct. Definition div2_correct := div2_correct. Definition is_non_neg := is_non_neg.
Definition is_pos := is_pos. Definition is_non_pos := is_non_pos. Definition is_neg := is_neg.
Definition is_non_neg_real := is_non_neg_real. Definition is_pos_real := is_pos_real.
Definition is_non_pos_real := is_non_pos_real. Definition is_neg_real := is_neg_real.
Definition mul_UP_correct := mul_UP_correct. Definition mul_DN_correct := mul_DN_correct.
Definition pow2_UP_correct := pow2_UP_correct. Definition div_UP_correct := div_UP_correct.
Definition div_DN_correct := div_DN_correct. Definition sqrt_UP_correct := sqrt_UP_correct.
Definition sqrt_DN_correct := sqrt_DN_correct. Definition nearbyint_UP_correct := nearbyint_UP_correct.
Definition nearbyint_DN_correct := nearbyint_DN_correct. Definition midpoint_correct := midpoint_correct.
Definition mag_correct := mag_correct. Definition is_non_neg' := is_non_neg'. Definition is_non_pos' := is_non_pos'.
Definition is_real_ub := is_real_ub. Definition is_real_lb := is_real_lb.
End Long.
