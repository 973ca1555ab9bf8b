(* Written by `verify coq`, format 1. *)

(* Lemma 12, for any number of candidates and without sorting them.
   Take the last level i < K at which 2^i candidates are within iξ of the least loss. Call those near, and
   call far the ones beyond (i + d)ξ, where d = ⌈√K⌉. One near candidate with only far companions makes a
   good subset. As level i + d is not full, few candidates are not far, and one size of subset avoids them. *)

From Coq Require Import Reals Lra Lia Psatz List.
From Verify.Paper Require Import Statements Lists Gaussian Expectation Rounding Gap Binomials Counting.
Import ListNotations.
Open Scope R_scope.

Lemma last_that_holds (P : nat -> Prop) top : (forall i, P i \/ ~ P i) -> P O ->
  exists i, (i <= top)%nat /\ P i /\ forall j, (i < j <= top)%nat -> ~ P j.
Proof.
  intros decidable first. induction top as [| top (i & below & holds & last)].
  - exists O. repeat split; easy || lia.
  - destruct (decidable (S top)); [exists (S top); repeat split; easy || lia |].
    exists i. repeat split; [lia | easy |]. intros j between.
    destruct (Nat.eq_dec j (S top)) as [-> |]; [easy | apply last; lia].
Qed.

(* A draw takes each k with chance 1/K. *)
Lemma E_draw_ge {X} (x : X) n k weight : (forall C, 0 <= weight C) -> (1 <= k <= Nat.log2_up n)%nat ->
  let m := (2 ^ (Nat.log2_up n - k))%nat in (m <= n)%nat ->
  sum weight (subsets_of_size m (seq 0 n)) / binomial n m / depth n <= E x (draw n) weight.
Proof.
  intros nonneg k_range m fits. unfold draw. rewrite E_bind, E_pick, size_seq by (apply seq_nonempty; lia).
  apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, lt_0_INR; lia |].
  eapply Rle_trans; [| apply term_le_sum with (b := k); [intro; now apply E_nonneg | apply in_seq; lia]].
  cbv beta. fold m. pose proof (count_subsets (seq 0 n) m) as how_many. rewrite size_seq in how_many.
  rewrite E_pick, how_many; [lra |].
  intro empty. rewrite empty in how_many. pose proof (binomial_pos n m fits). simpl in how_many. lra.
Qed.

Section OneDraw.
Variables (f : nat -> R) (n : nat) (xi : R).
Hypotheses (several : (2 <= n)%nat) (xi_pos : 0 < xi).

Let K := Nat.log2_up n.
Let d := round_up (sqrt (depth n)).
Let within (i y : nat) : bool := if Rle_dec (f y) (least f (seq 0 n) + INR i * xi) then true else false.
Let beyond (i y : nat) : bool := negb (within i y).
Let full (i : nat) : Prop := (2 ^ i <= count (within i) (seq 0 n))%nat.
Let good (C : list nat) : R := 1 - above (2 * derived_loss f n xi C) (- sqrt (depth n) * xi).

Lemma root_pos : 0 < sqrt (depth n).
Proof. apply sqrt_lt_R0. pose proof (depth_ge_1 n several). lra. Qed.

Lemma good_nonneg C : 0 <= good C.
Proof. apply Rge_le, Rge_minus, Rle_ge, above_range. Qed.

Lemma level_0_full : full 0.
Proof.
  destruct (least_attained f (seq 0 n)) as (y & member & is_least); [apply seq_nonempty; lia |].
  apply (count_pos _ _ y member). unfold within. destruct Rle_dec; [easy | simpl in *; lra].
Qed.

(** * Many subsets are good *)

Lemma near_among_far_is_good i y before after : (i <= K)%nat -> within i y = true ->
  Forall (fun z => beyond (i + d) z = true) (before ++ after) -> 1 <= good (before ++ y :: after).
Proof.
  intros below_top%le_INR near far. change (INR K) with (depth n) in below_top.
  unfold within in near. destruct Rle_dec as [y_near |]; [| easy].
  pose proof root_pos. pose proof (round_up_range _ (sqrt_pos (depth n))) as d_range. fold d in d_range.
  enough (2 * derived_loss f n xi (before ++ y :: after) <= - (sqrt (depth n) * xi))
    by (unfold good, above; destruct Rlt_dec; lra).
  apply derived_loss_of_leader; [nra | nra |].
  intros z other. rewrite Forall_forall in far. specialize (far z other).
  unfold beyond, within in far. destruct Rle_dec as [| z_far]; [easy |]. rewrite plus_INR in z_far. nra.
Qed.

Lemma good_subsets i j : (i <= K)%nat -> full i ->
  2 ^ i * binomial (count (beyond (i + d)) (seq 0 n)) j <= sum good (subsets_of_size (S j) (seq 0 n)).
Proof.
  intros below_top is_full%le_INR. rewrite pow_INR in is_full.
  eapply Rle_trans; [| apply (count_one_near (within i) (beyond (i + d)))].
  - apply Rmult_le_compat_r; [apply binomial_nonneg | exact is_full].
  - intro y. unfold beyond, within. rewrite plus_INR. pose proof (pos_INR d).
    do 2 destruct Rle_dec; easy || nra.
  - apply good_nonneg.
  - intros. now apply (near_among_far_is_good i).
Qed.

(** * One size suits the level e = i + d *)

Lemma suitable_size e : ((e < K)%nat -> ~ full e) ->
  exists k j, (1 <= k <= K)%nat /\ (2 ^ (K - k) = S j)%nat /\ (S j <= n)%nat /\
              binomial n (S j) <= 6 * 2 ^ e * binomial (count (beyond e) (seq 0 n)) j.
Proof.
  intro not_full. assert (K_pos : (1 <= K)%nat) by now apply Nat.log2_up_pos.
  pose proof (size_le_pow n) as n_small. pose proof (pow_lt_size n several) as n_large. fold K in n_small, n_large.
  replace (2 ^ e) with (INR (2 ^ e)) by apply pow_INR.
  destruct (le_lt_dec K e) as [high | low].
  - (* Case I of the paper: subsets of one member *)
    exists K, O. rewrite Nat.sub_diag, binomial_0, binomial_1. repeat split; try lia.
    assert (INR n <= INR (2 ^ e)) by (apply le_INR; pose proof (Nat.pow_le_mono_r 2 K e); lia).
    pose proof (pos_INR n). lra.
  - (* Case II: k = e + 1, one more than the paper's, since n may be barely above 2^(K-1) *)
    assert (2 ^ (K - 1) = 2 ^ (K - S e) * 2 ^ e)%nat by (rewrite <- Nat.pow_add_r; f_equal; lia).
    assert (2 ^ K = 2 * 2 ^ (K - 1))%nat by (rewrite <- Nat.pow_succ_r'; f_equal; lia).
    pose proof (Nat.pow_nonzero 2 (K - S e)). pose proof (Nat.pow_nonzero 2 e).
    destruct (2 ^ (K - S e))%nat as [| j] eqn:size; [lia |].
    exists (S e), j. repeat split; [lia | lia | easy | nia |]. apply far_companions; [lia |].
    pose proof (count_complement (within e) (seq 0 n)) as all. rewrite size_seq in all.
    specialize (not_full low). unfold full, beyond in *. lia.
Qed.

Theorem good_draw {X} (x : X) : 1 / (6 * depth n * 2 ^ d) <= E x (draw n) good.
Proof.
  destruct (last_that_holds full (K - 1)) as (i & below_top & is_full & last);
    [intro; unfold full; lia | apply level_0_full |].
  assert (d_pos : (1 <= d)%nat) by apply round_up_pos, root_pos.
  destruct (suitable_size (i + d)) as (k & j & k_range & size & fits & few_subsets); [intro; apply last; lia |].
  assert (many_good := good_subsets i j ltac:(lia) is_full).
  eapply Rle_trans; [| apply (E_draw_ge x n k good good_nonneg k_range); fold K; now rewrite size].
  fold K. rewrite size. rewrite pow_add in few_subsets.
  pose proof (binomial_pos _ _ fits). pose proof (depth_ge_1 n several). pose proof (pow_lt 2 d Rlt_0_2).
  replace (1 / (6 * depth n * 2 ^ d)) with (binomial n (S j) / (6 * 2 ^ d) / binomial n (S j) / depth n)
    by (field; lra).
  do 2 (apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat; lra |]).
  apply Rmult_le_reg_r with (6 * 2 ^ d); [lra |]. field_simplify; nra.
Qed.

End OneDraw.

(** * In the paper's form *)

Lemma bad_draw_rare {X} (x : X) f n xi : (2 <= n)%nat -> 0 < xi ->
  1 / (6 * depth n * 2 ^ round_up (sqrt (depth n)))
  <= 1 - Pr_above x (draw n) (fun C => 2 * derived_loss f n xi C) (- sqrt (depth n) * xi).
Proof.
  intros several xi_pos. eapply Rle_trans; [apply (good_draw f n xi several xi_pos x) |].
  rewrite (E_ext _ _ _ (fun C => -1 * above (2 * derived_loss f n xi C) (- sqrt (depth n) * xi) + 1)), E_affine
    by (intro; ring).
  unfold Pr_above. lra.
Qed.

Lemma chance_ge_Rpower K e : 1 <= K -> 12 * K * Rpower 2 (sqrt K) <= Rpower 2 e ->
  1 / Rpower 2 e <= 1 / (6 * K * 2 ^ round_up (sqrt K)).
Proof.
  intros K_large room. pose proof (pow_lt 2 (round_up (sqrt K)) Rlt_0_2).
  assert (rounded : 2 ^ round_up (sqrt K) <= Rpower 2 (sqrt K + 1)).
  { rewrite <- Rpower_pow by lra. pose proof (round_up_range _ (sqrt_pos K)). apply Rle_Rpower; lra. }
  rewrite Rpower_plus, Rpower_1 in rounded by lra.
  apply Rmult_le_compat_l; [lra |]. apply Rinv_le_contravar; nra.
Qed.

(* 2^s is the eighth power of 2^(s/8), which is at least s/8. *)
Lemma power_beats_square s : 31 <= s -> 12 * (s * s) <= Rpower 2 s.
Proof.
  intro large. replace s with (s / 8 * INR 8) at 3 by (simpl; lra).
  rewrite <- Rpower_mult, Rpower_pow by apply Rpower_pos.
  assert (root : s / 8 <= Rpower 2 (s / 8)).
  { replace (s / 8) with (1 + (s / 8 - 1)) at 2 by lra. rewrite Rpower_plus, Rpower_1 by lra.
    pose proof (exp_ineq1_le ((s / 8 - 1) * ln 2)). pose proof ln2_range. unfold Rpower. nra. }
  apply Rle_trans with ((s / 8) ^ 8); [| apply pow_incr; lra].
  assert (3.5 ^ 6 <= (s / 8) ^ 6) by (apply pow_incr; lra).
  replace ((s / 8) ^ 8) with ((s / 8) ^ 6 * (s * s) / 64) by field. assert (0 <= s * s) by nra. nra.
Qed.

Theorem lemma_12_holds : lemma_12.
Proof.
  intros X x f n xi several xi_pos K good.
  pose proof (bad_draw_rare x f n xi several xi_pos) as general. fold K in general. fold good in general.
  split; [lra |]. intro K_large. eapply Rle_ge, Rle_trans; [| exact general].
  apply chance_ge_Rpower; [lra |]. replace (2 * sqrt K) with (sqrt K + sqrt K) by lra. rewrite Rpower_plus.
  apply Rmult_le_compat_r; [left; apply Rpower_pos |].
  assert (square : sqrt K * sqrt K = K) by (apply sqrt_sqrt; lra).
  rewrite <- square at 1. apply power_beats_square. pose proof (sqrt_pos K). nra.
Qed.
