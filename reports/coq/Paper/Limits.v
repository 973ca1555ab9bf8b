(* Written by `verify coq`, format 1. *)

(* Limits that come from U's vanishing tail. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Paper Require Import Statements Gaussian.
Open Scope R_scope.

(* A crude form of the tail bound, from exp(u²) >= 1 + u². *)
Lemma U_tail_inverse u : 0 < u -> U (- u) <= / u.
Proof.
  intro positive. eapply Rle_trans; [apply U_tail; lra |]. rewrite exp_Ropp.
  assert (grows : u <= exp (u * u)) by (pose proof (exp_ineq1_le (u * u)); nra).
  pose proof (Rinv_le_contravar _ _ positive grows). pose proof (Rinv_0_lt_compat _ positive). lra.
Qed.

Lemma eventually_beyond c : eventually (fun N => c < INR N).
Proof. apply (is_lim_seq_INR (fun x => c < x)). now exists c. Qed.

Lemma U_vanishes c : is_lim_seq (fun N => U (c - INR N)) 0.
Proof.
  apply is_lim_seq_spec. intros [eps eps_pos]. simpl.
  pose proof (Rinv_0_lt_compat _ eps_pos) as inverse_pos.
  apply (filter_imp (fun N => c + / eps < INR N)); [intros N far | apply eventually_beyond].
  rewrite Rminus_0_r, Rabs_pos_eq by (left; apply U_range).
  rewrite <- Ropp_minus_distr. eapply Rle_lt_trans; [apply U_tail_inverse; lra |].
  rewrite <- (Rinv_inv eps). apply Rinv_lt_contravar; nra.
Qed.

Lemma multiple_of_tail_vanishes factor c : is_lim_seq (fun N => factor * U (c - INR N)) 0.
Proof. rewrite <- (Rmult_0_r factor). apply (is_lim_seq_scal_l _ factor 0), U_vanishes. Qed.

Lemma is_lim_seq_within_tail (u : nat -> R) (limit factor c : R) :
  eventually (fun N => Rabs (u N - limit) <= factor * U (c - INR N)) -> is_lim_seq u limit.
Proof.
  intro close. apply is_lim_seq_spec. intro eps.
  pose proof (proj2 (is_lim_seq_spec _ _) (multiple_of_tail_vanishes factor c) eps) as small.
  eapply filter_imp; [| apply (filter_and _ _ close small)].
  intros N [within_tail tail_small]. apply Rabs_lt_between in tail_small. lra.
Qed.
