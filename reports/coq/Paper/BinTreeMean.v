(* Written by `verify coq`, format 1. *)

(* Lemma 4. A turn loses the difference of the two halves times the chance of going wrong. Peak.v bounds
   that product, whatever the difference. *)

From Coq Require Import Reals Lra Lia Psatz List.
From Verify.Paper Require Import Statements Lists Gaussian Expectation Rounding Runs Peak.
Import ListNotations.
Open Scope R_scope.

Definition turn_cost (r : R) : R := 0.34 * sqrt (1 / (2 * r)).
Definition tree_mean (K rho : R) : R := 0.34 * K * sqrt (K / (2 * rho)).

Lemma turn_cost_nonneg r : 0 <= turn_cost r.
Proof. apply Rmult_le_pos; [lra | apply sqrt_pos]. Qed.

Lemma tree_mean_nonneg n rho : 0 <= tree_mean (depth n) rho.
Proof. apply Rmult_le_pos; [apply Rmult_le_pos; [lra | apply pos_INR] | apply sqrt_pos]. Qed.

Lemma turn_mean a b r : 0 < r ->
  let yes := U ((a - b) / 2 * sqrt r) in yes * b + (1 - yes) * a <= Rmin a b + turn_cost r.
Proof.
  intros r_pos. pose proof (sqrt_lt_R0 r r_pos) as root_pos. set (u := (a - b) / 2 * sqrt r).
  assert (scaled : turn_cost r * sqrt r = 2 * (0.17 / sqrt 2)).
  { unfold turn_cost. rewrite sqrt_div_alt, sqrt_1, sqrt_mult by lra. pose proof Rlt_sqrt2_0.
    replace 0.34 with (2 * 0.17) by lra. field. lra. }
  apply Rmult_le_reg_r with (sqrt r); [easy |]. unfold Rmin. destruct Rle_dec.
  - assert (loss : - u * U (- - u) <= 0.17 / sqrt 2) by (apply peak; unfold u; nra).
    rewrite Ropp_involutive in loss. unfold u at 1 in loss. lra.
  - assert (loss : u * U (- u) <= 0.17 / sqrt 2) by (apply peak; unfold u; nra).
    rewrite U_opp in loss. unfold u at 1 in loss. lra.
Qed.

Lemma loop_mean {X} (l : losses X) x r C : 0 < r -> C <> [] ->
  E x (loop l r C) (l x) <= least (l x) C + depth (length C) * turn_cost r.
Proof.
  intro r_pos. revert C.
  apply (loop_induction l r (fun d C m => E x m (l x) <= least (l x) C + INR d * turn_cost r)).
  - intros d y. simpl. pose proof (pos_INR d). pose proof (turn_cost_nonneg r). nra.
  - intros d C1 C2 next nonempty1 nonempty2 IH1 IH2. rewrite least_app, S_INR by easy. cbn [E].
    pose proof (turn_mean (least (l x) C1) (least (l x) C2) r r_pos) as this_turn.
    pose proof (U_range (query l C1 C2 x * sqrt r)). unfold query in *. cbv zeta in this_turn. nra.
Qed.

Lemma E_error {X} (l : losses X) x m n : E x m (error l n x) = E x m (l x) - least (l x) (seq 0 n).
Proof. apply E_shift. Qed.

Theorem lemma_4_holds : lemma_4.
Proof.
  intros X l x n rho nonempty rho_pos. destruct (Nat.eq_dec n 1) as [-> | not_single].
  { rewrite depth_1, Rmult_0_r, Rmult_0_l. now apply (E_one_candidate l x _ (fun e => e)), bintree_returns. }
  assert (K_large : 1 <= depth n) by (apply depth_ge_1; lia).
  assert (budget_pos : 0 < rho / depth n) by (apply Rdiv_lt_0_compat; lra).
  pose proof (loop_mean l x _ (seq 0 n) budget_pos (seq_nonempty 0 n nonempty)) as mean.
  rewrite E_error. unfold BinTree, bintree, turn_cost in *. rewrite size_seq in *.
  replace (1 / (2 * (rho / depth n))) with (depth n / (2 * rho)) in mean by (field; lra). lra.
Qed.
