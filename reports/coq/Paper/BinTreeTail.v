(* Written by `verify coq`, format 1. *)

(* When BinTree goes wrong: Lemma 8, and the base case of Theorem 9.
   The paper's event "every noise is small" does not exist in a tree of signs. Induction on the turns
   replaces it: a turn towards a half that is worse by 2t has chance at most U(-t √r). *)

From Coq Require Import Reals Lra Lia Psatz List.
From Verify.Paper Require Import Statements Lists Gaussian Expectation Rounding Runs Gap.
Import ListNotations.
Open Scope R_scope.

Definition radius (K rho beta : R) : R := sqrt (K * log2 (K / beta) / rho).
Definition tau (K rho beta : R) : R := 2 * sqrt (K * log2 (K / beta)) / sqrt rho.

Lemma tau_radius K rho beta : 0 < rho -> tau K rho beta = 2 * radius K rho beta.
Proof. intro. unfold tau, radius. rewrite sqrt_div_alt by easy. lra. Qed.

Lemma radius_pos K rho beta : 1 <= K -> 0 < rho -> 0 < beta < 1 -> 0 < radius K rho beta.
Proof.
  intros K_large rho_pos beta_range. pose proof (log2_ratio_pos K beta K_large beta_range).
  apply sqrt_lt_R0, Rdiv_lt_0_compat; nra.
Qed.

(** * With t = radius, d ≤ K turns go wrong with chance at most β in all *)

Lemma wrong_turns_rare d K rho beta : INR d <= K -> 1 <= K -> 0 < rho -> 0 < beta < 1 ->
  INR d * U (- (radius K rho beta * sqrt (rho / INR d))) <= beta.
Proof.
  intros few_turns K_large rho_pos beta_range.
  destruct (Nat.eq_dec d 0) as [-> | some_turn]; [simpl; lra |].
  assert (d_pos : 0 < INR d) by (apply lt_0_INR; lia).
  pose proof (log2_ratio_pos K beta K_large beta_range) as log_pos.
  set (u := radius K rho beta * sqrt (rho / INR d)).
  assert (u_squared : u * u * INR d = K * log2 (K / beta)).
  { unfold u, radius. rewrite <- sqrt_mult_alt by (left; apply Rdiv_lt_0_compat; nra).
    rewrite sqrt_sqrt; [field; lra |]. apply Rmult_le_pos; left; apply Rdiv_lt_0_compat; nra. }
  assert (u_large : ln (K / beta) <= u * u).
  { pose proof ln2_range. replace (ln (K / beta)) with (log2 (K / beta) * ln 2) by (unfold log2; field; lra).
    assert (log2 (K / beta) <= u * u) by (apply Rmult_le_reg_r with (INR d); nra). nra. }
  assert (one_turn : U (- u) <= beta / K).
  { assert (tail : U (- u) <= exp (- (u * u)) / 2) by (apply U_tail, Rmult_le_pos; apply sqrt_pos).
    replace (beta / K) with (exp (- ln (K / beta)))
      by (rewrite exp_Ropp, exp_ln by (apply Rdiv_lt_0_compat; lra); field; lra).
    pose proof (exp_le_exp _ _ (Ropp_le_contravar _ _ u_large)). pose proof (exp_pos (- (u * u))). lra. }
  replace beta with (K * (beta / K)) by (field; lra). pose proof (U_range (- u)).
  apply Rmult_le_compat; lra.
Qed.

Section Turns.
Context {X : Type} (l : losses X) (x : X).

(** * One turn *)

(* Each half either fails with chance at most e, or is worse than the other by 2t. *)
Lemma turn_fails C1 C2 r next t v e :
  let fails yes := Pr_above x (next yes) (l x) v in
  (fails false <= e /\ fails true <= e) \/
  (fails false <= e /\ least (l x) C1 + 2 * t <= least (l x) C2) \/
  (fails true <= e /\ least (l x) C2 + 2 * t <= least (l x) C1) ->
  Pr_above x (Ask (query l C1 C2) r next) (l x) v <= e + U (- (t * sqrt r)).
Proof.
  intros fails cases. set (u := query l C1 C2 x * sqrt r).
  change (U u * fails true + (1 - U u) * fails false <= e + U (- (t * sqrt r))).
  assert (0 <= fails true <= 1 /\ 0 <= fails false <= 1) as [] by (split; apply Pr_above_range).
  pose proof (U_range u). pose proof (U_range (- (t * sqrt r))). pose proof (sqrt_pos r).
  destruct cases as [[] | [[] | []]]; [nra | |].
  - assert (U u <= U (- (t * sqrt r))) by (apply U_le; unfold u, query; nra). nra.
  - assert (1 - U u <= U (- (t * sqrt r))) by (rewrite <- U_opp; apply U_le; unfold u, query; nra). nra.
Qed.

Lemma leaf_fails y v d u : l x y <= v -> Pr_above x (Return y) (l x) v <= INR d * U u.
Proof.
  intro good. pose proof (pos_INR d). pose proof (U_range u).
  unfold Pr_above. simpl. destruct (above_cases (l x y) v); nra.
Qed.

(** * The whole loop *)

Lemma loop_error r t v C : 0 <= t -> C <> [] -> least (l x) C + 2 * t * depth (length C) <= v ->
  Pr_above x (loop l r C) (l x) v <= depth (length C) * U (- (t * sqrt r)).
Proof.
  intro t_nonneg. revert C.
  apply (loop_induction l r (fun d C m =>
    least (l x) C + 2 * t * INR d <= v -> Pr_above x m (l x) v <= INR d * U (- (t * sqrt r)))).
  - intros d y room. apply leaf_fails. pose proof (pos_INR d). simpl in room. nra.
  - intros d C1 C2 next nonempty1 nonempty2 IH1 IH2. rewrite least_app, S_INR by easy. intro room.
    rewrite Rmult_plus_distr_r, Rmult_1_l. apply turn_fails.
    revert room. unfold Rmin. destruct Rle_dec; intro; lra.
Qed.

Lemma loop_misses r t v y C : l x y <= v -> C <> [] -> leads (l x) C y (2 * t) ->
  Pr_above x (loop l r C) (l x) v <= depth (length C) * U (- (t * sqrt r)).
Proof.
  intro good. revert C.
  apply (loop_induction l r (fun d C m =>
    leads (l x) C y (2 * t) -> Pr_above x m (l x) v <= INR d * U (- (t * sqrt r)))).
  { intros d z [[-> | []] _]. now apply leaf_fails. }
  intros d C1 C2 next nonempty1 nonempty2 IH1 IH2 [member ahead].
  rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l. apply turn_fails.
  assert (with_y : forall D, incl D (C1 ++ C2) -> In y D -> leads (l x) D y (2 * t)) by (split; auto).
  assert (without_y : forall D D', incl D' (C1 ++ C2) -> D' <> [] -> In y D -> ~ In y D' ->
            least (l x) D + 2 * t <= least (l x) D').
  { intros D D' inside nonempty present absent. apply least_ge; [easy |]. intros z other.
    pose proof (least_le (l x) D y present).
    enough (l x y + 2 * t <= l x z) by lra. apply ahead; [auto | congruence]. }
  assert (incl C1 (C1 ++ C2) /\ incl C2 (C1 ++ C2)) as [] by auto using incl_appl, incl_appr, incl_refl.
  destruct (in_dec Nat.eq_dec y C1), (in_dec Nat.eq_dec y C2); [auto 7 .. |].
  apply in_app_or in member. tauto.
Qed.

(** * BinTree, for any K that bounds its depth *)

Variables (C : list nat) (K rho beta v : R).
Hypotheses (K_bounds : depth (length C) <= K) (K_large : 1 <= K) (rho_pos : 0 < rho) (beta_range : 0 < beta < 1).

Theorem bintree_error : C <> [] -> least (l x) C + 2 * K * radius K rho beta <= v ->
  Pr_above x (bintree l C rho) (l x) v <= beta.
Proof.
  intros nonempty room. pose proof (radius_pos K rho beta K_large rho_pos beta_range).
  eapply Rle_trans; [| now apply (wrong_turns_rare (Nat.log2_up (length C)) K rho)].
  apply loop_error; [lra | easy | nra].
Qed.

Theorem bintree_finds_leader y lead : leads (l x) C y lead -> tau K rho beta <= lead -> l x y <= v ->
  Pr_above x (bintree l C rho) (l x) v <= beta.
Proof.
  intros [member ahead] wide good. rewrite tau_radius in wide by easy.
  eapply Rle_trans; [| now apply (wrong_turns_rare (Nat.log2_up (length C)) K rho)].
  apply loop_misses with y; [easy | now destruct C |]. split; [easy |].
  intros z other distinct. specialize (ahead z other distinct). lra.
Qed.

End Turns.

(** * Lemma 8 *)

Lemma Pr_above_error {X} (l : losses X) x m n v :
  Pr_above x m (error l n x) v = Pr_above x m (l x) (least (l x) (seq 0 n) + v).
Proof. apply E_ext. intro y. unfold above, error. do 2 destruct Rlt_dec; lra. Qed.

Lemma Pr_one_candidate {X} (l : losses X) x m v :
  always (fun y => In y (seq 0 1)) m -> 0 <= v -> Pr_above x m (error l 1 x) v <= 0.
Proof.
  intros returned nonneg. eapply Rle_trans; [apply (E_one_candidate l x m (fun e => above e v) returned) |].
  destruct (above_cases 0 v); lra.
Qed.

Theorem lemma_8_holds : lemma_8.
Proof.
  intros X l x n rho beta nonempty rho_pos beta_range wide. fold (tau (depth n) rho beta) in wide.
  destruct (Nat.eq_dec n 1) as [-> | not_single].
  { apply Rle_trans with 0; [apply Pr_one_candidate; [now apply bintree_returns |] |]; lra. }
  assert (several : (2 <= n)%nat) by lia. specialize (wide several).
  pose proof (depth_ge_1 n several) as K_large.
  destruct (leader_of_gap (l x) (seq 0 n) (tau (depth n) rho beta)) as (y & is_leader & is_least).
  - now apply seq_nonempty.
  - pose proof (radius_pos _ _ _ K_large rho_pos beta_range). pose proof (tau_radius (depth n) rho beta). lra.
  - rewrite Pr_above_error.
    apply bintree_finds_leader with (K := depth n) (5 := is_leader); rewrite ?size_seq; lra.
Qed.
