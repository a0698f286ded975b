SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

CREATE TABLE public.contracts (
    number bigint NOT NULL,
    quantity bigint NOT NULL,
    price_nanos bigint NOT NULL,
    amount_cents bigint NOT NULL,
    booked_on date NOT NULL,
    trade_date date NOT NULL,
    agreed_date date NOT NULL,
    settlement_date date NOT NULL,
    origin smallint NOT NULL,
    special boolean NOT NULL,
    route text NOT NULL COLLATE pg_catalog."C",
    source text NOT NULL COLLATE pg_catalog."C",
    source_id text NOT NULL COLLATE pg_catalog."C",
    buyer text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    reverses text COLLATE pg_catalog."C"
)
PARTITION BY LIST (trade_date);


CREATE FUNCTION public.contracts_booked_on(day date) RETURNS SETOF public.contracts
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
    select * from contracts where trade_date = day and booked_on = day
    union all
    select * from contracts where booked_on = day and booked_on <> trade_date
  $$;


CREATE FUNCTION public.dollars(cents bigint) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$select cents * 0.01$$;


CREATE FUNCTION public.house_time() RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$select case when paused then set_to else statement_timestamp() + time_offset end from clock$$;


CREATE FUNCTION public.new_york(moment timestamp with time zone) RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$ select (moment at time zone 'America/New_York')::text $$;


CREATE FUNCTION public.price(nanos bigint) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$select case when nanos % 10000000 = 0 then nanos / 10000000 * 0.01 else trim_scale(nanos * 0.000000001) end$$;


SET default_table_access_method = heap;

CREATE TABLE public.bond_submissions (
    number bigint NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    xref text NOT NULL COLLATE pg_catalog."C",
    side text NOT NULL,
    contra text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    quantity bigint NOT NULL,
    amount_cents bigint NOT NULL,
    trade_date date NOT NULL,
    settlement_date date NOT NULL,
    market text NOT NULL,
    special boolean NOT NULL,
    comparison_only boolean NOT NULL,
    reversal boolean NOT NULL,
    first_terms text NOT NULL,
    business_day date NOT NULL,
    expires date NOT NULL,
    status text NOT NULL,
    closed_on date,
    differences text NOT NULL,
    reason text NOT NULL,
    CONSTRAINT bond_submissions_close_once CHECK (((status = 'uncompared'::text) = (closed_on IS NULL)))
);


CREATE FUNCTION public.uncompared_on(day date) RETURNS SETOF public.bond_submissions
    LANGUAGE sql STABLE PARALLEL SAFE
    AS $$
    select * from bond_submissions
    where closed_on is distinct from business_day and expires >= day and business_day <= day and coalesce(closed_on > day, true)
  $$;


CREATE FUNCTION public.yes_no(mark boolean) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$ select case when mark then 'yes' else 'no' end $$;


CREATE TABLE public.alerts (
    id bigint NOT NULL,
    business_day date NOT NULL,
    raised_at timestamp with time zone DEFAULT now() NOT NULL,
    subject text NOT NULL,
    message text NOT NULL
);


ALTER TABLE public.alerts ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.alerts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.balance_orders (
    number bigint NOT NULL,
    settlement_date date NOT NULL,
    deliverer text NOT NULL COLLATE pg_catalog."C",
    receiver text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    quantity bigint NOT NULL,
    amount_cents bigint NOT NULL,
    kind text NOT NULL
);


ALTER TABLE public.balance_orders ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.balance_orders_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.baskets (
    etf text NOT NULL COLLATE pg_catalog."C",
    basket text NOT NULL COLLATE pg_catalog."C",
    date date NOT NULL,
    component text NOT NULL COLLATE pg_catalog."C",
    quantity bigint NOT NULL
);


CREATE TABLE public.books (
    one boolean DEFAULT true NOT NULL,
    business_day date,
    day_cycle_open boolean DEFAULT false NOT NULL,
    touched text[] DEFAULT '{}'::text[] NOT NULL,
    last_contract bigint DEFAULT 0 NOT NULL,
    netted_through date,
    last_settlement date,
    last_receipt timestamp with time zone,
    reference_version bigint DEFAULT 0 NOT NULL,
    CONSTRAINT books_are_one_row CHECK (one)
);


CREATE TABLE public.buy_ins (
    business_day date NOT NULL,
    cusip text NOT NULL COLLATE pg_catalog."C",
    place bigint NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    filed date NOT NULL,
    expires date NOT NULL,
    quantity bigint NOT NULL,
    open bigint NOT NULL,
    status text NOT NULL,
    notified date,
    liable text[] NOT NULL COLLATE pg_catalog."C",
    liabilities bigint[] NOT NULL
);


CREATE TABLE public.clock (
    one boolean DEFAULT true NOT NULL,
    time_offset interval NOT NULL,
    set_to timestamp with time zone,
    paused boolean NOT NULL,
    stamped timestamp with time zone,
    sealed timestamp with time zone,
    inputs bigint DEFAULT 0 NOT NULL,
    CONSTRAINT clock_is_one_row CHECK (one),
    CONSTRAINT paused_clock_is_set CHECK (((NOT paused) OR (set_to IS NOT NULL)))
);


CREATE TABLE public.closeout_gains (
    defaulter text NOT NULL COLLATE pg_catalog."C",
    member text NOT NULL COLLATE pg_catalog."C",
    gain_cents bigint NOT NULL
);


CREATE TABLE public.closeouts (
    member text NOT NULL COLLATE pg_catalog."C",
    ceased_at timestamp with time zone NOT NULL,
    loss_day date NOT NULL,
    positions bigint NOT NULL,
    allocated boolean DEFAULT false NOT NULL,
    loss_cents bigint DEFAULT 0 NOT NULL,
    workflow_started boolean DEFAULT false NOT NULL,
    workflow_told boolean DEFAULT false NOT NULL
);


CREATE TABLE public.closes (
    cusip text NOT NULL COLLATE pg_catalog."C",
    date date NOT NULL,
    price_nanos bigint NOT NULL,
    volume bigint NOT NULL,
    known_at timestamp with time zone NOT NULL
);


CREATE TABLE public.cns_books (
    cusip text NOT NULL COLLATE pg_catalog."C",
    open boolean NOT NULL,
    members text[] NOT NULL COLLATE pg_catalog."C",
    positions bigint[] NOT NULL,
    holdings bigint[] NOT NULL,
    closed_ages bigint[] NOT NULL,
    components bigint[] NOT NULL,
    reorg_received bigint[] NOT NULL,
    id_net_received bigint[] NOT NULL,
    told bigint[] NOT NULL
)
WITH (toast_tuple_target='8160');


CREATE TABLE public.contract_prices (
    cusip text NOT NULL COLLATE pg_catalog."C",
    price_nanos bigint NOT NULL
);


CREATE TABLE public.contract_totals (
    booked_on date NOT NULL,
    settlement_date date NOT NULL,
    route text NOT NULL,
    contracts bigint NOT NULL,
    gross_cents bigint NOT NULL
);


CREATE TABLE public.contracts_2026_02_27 (
    number bigint NOT NULL,
    quantity bigint NOT NULL,
    price_nanos bigint NOT NULL,
    amount_cents bigint NOT NULL,
    booked_on date NOT NULL,
    trade_date date NOT NULL,
    agreed_date date NOT NULL,
    settlement_date date NOT NULL,
    origin smallint NOT NULL,
    special boolean NOT NULL,
    route text NOT NULL COLLATE pg_catalog."C",
    source text NOT NULL COLLATE pg_catalog."C",
    source_id text NOT NULL COLLATE pg_catalog."C",
    buyer text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    reverses text COLLATE pg_catalog."C"
);


CREATE TABLE public.contracts_2026_03_02 (
    number bigint NOT NULL,
    quantity bigint NOT NULL,
    price_nanos bigint NOT NULL,
    amount_cents bigint NOT NULL,
    booked_on date NOT NULL,
    trade_date date NOT NULL,
    agreed_date date NOT NULL,
    settlement_date date NOT NULL,
    origin smallint NOT NULL,
    special boolean NOT NULL,
    route text NOT NULL COLLATE pg_catalog."C",
    source text NOT NULL COLLATE pg_catalog."C",
    source_id text NOT NULL COLLATE pg_catalog."C",
    buyer text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    reverses text COLLATE pg_catalog."C"
);


CREATE TABLE public.contracts_2026_03_03 (
    number bigint NOT NULL,
    quantity bigint NOT NULL,
    price_nanos bigint NOT NULL,
    amount_cents bigint NOT NULL,
    booked_on date NOT NULL,
    trade_date date NOT NULL,
    agreed_date date NOT NULL,
    settlement_date date NOT NULL,
    origin smallint NOT NULL,
    special boolean NOT NULL,
    route text NOT NULL COLLATE pg_catalog."C",
    source text NOT NULL COLLATE pg_catalog."C",
    source_id text NOT NULL COLLATE pg_catalog."C",
    buyer text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    reverses text COLLATE pg_catalog."C"
);


CREATE TABLE public.deliver_orders (
    id bigint NOT NULL,
    quantity bigint NOT NULL,
    settlement_date date NOT NULL,
    deliverer text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL COLLATE pg_catalog."C",
    receiver text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    CONSTRAINT deliver_orders_move_shares CHECK ((quantity > 0))
);


ALTER TABLE public.deliver_orders ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.deliver_orders_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.deposits (
    member text NOT NULL COLLATE pg_catalog."C",
    amount_cents bigint NOT NULL,
    CONSTRAINT deposits_are_not_overdrawn CHECK ((amount_cents >= 0))
);


CREATE TABLE public.etf_orders (
    agent text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL COLLATE pg_catalog."C",
    number bigint NOT NULL,
    batch bigint NOT NULL,
    action text NOT NULL,
    original_id text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL,
    transaction_time timestamp with time zone NOT NULL,
    business_day date NOT NULL,
    cycle text NOT NULL,
    status text NOT NULL,
    code text NOT NULL,
    participant text NOT NULL COLLATE pg_catalog."C",
    side text NOT NULL,
    trade_date date,
    settlement_date date,
    cash_cents bigint NOT NULL,
    fee_cents bigint NOT NULL,
    close_nanos bigint NOT NULL,
    deadline timestamp with time zone,
    decision text NOT NULL,
    reverses boolean NOT NULL,
    accepted_in text NOT NULL,
    reversed boolean NOT NULL,
    corrected boolean NOT NULL,
    decision_batch bigint,
    workflow_started boolean DEFAULT false NOT NULL,
    workflow_told boolean DEFAULT false NOT NULL
);


ALTER TABLE public.etf_orders ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.etf_orders_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.etf_duplicates (
    number bigint DEFAULT nextval('public.etf_orders_number_seq'::regclass) NOT NULL,
    agent text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL,
    transaction_time timestamp with time zone NOT NULL,
    business_day date NOT NULL,
    cycle text NOT NULL
);


CREATE TABLE public.etf_legs (
    agent text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL COLLATE pg_catalog."C",
    leg bigint NOT NULL,
    cusip text NOT NULL COLLATE pg_catalog."C",
    quantity bigint NOT NULL,
    price_nanos bigint NOT NULL,
    amount_cents bigint NOT NULL,
    route text NOT NULL
);


CREATE TABLE public.financing (
    member text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    from_day date NOT NULL,
    quantity bigint NOT NULL
);


CREATE TABLE public.fix_sent (
    session bigint NOT NULL,
    last_number bigint NOT NULL,
    sent_at timestamp with time zone DEFAULT now() NOT NULL,
    numbers bigint[] NOT NULL,
    messages bytea[] NOT NULL
);


CREATE TABLE public.fix_sessions (
    id bigint NOT NULL,
    token bigint NOT NULL,
    sender text NOT NULL,
    logon bigint DEFAULT 1 NOT NULL,
    next_in bigint DEFAULT 1 NOT NULL,
    next_out bigint DEFAULT 1 NOT NULL
);


ALTER TABLE public.fix_sessions ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.fix_sessions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.installation (
    one boolean DEFAULT true NOT NULL,
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    scenario text,
    first_day date NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT installation_is_one_row CHECK (one)
);


CREATE TABLE public.instructions (
    settlement_date date NOT NULL,
    cusip text NOT NULL COLLATE pg_catalog."C",
    member text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    cycle text NOT NULL,
    quantity bigint,
    level text NOT NULL
);


CREATE TABLE public.journal (
    id bigint NOT NULL,
    received_at timestamp with time zone NOT NULL,
    rows integer NOT NULL,
    handled integer DEFAULT 0 NOT NULL,
    next_at timestamp with time zone,
    events boolean NOT NULL,
    body bytea NOT NULL,
    submission bigint,
    CONSTRAINT journal_has_rows CHECK ((rows > 0)),
    CONSTRAINT journal_knows_what_is_next CHECK (((next_at IS NULL) = (handled = rows)))
);
ALTER TABLE ONLY public.journal ALTER COLUMN body SET STORAGE EXTERNAL;


ALTER TABLE public.journal ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.journal_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.liquidity (
    business_day date NOT NULL,
    family text NOT NULL COLLATE pg_catalog."C",
    need_cents bigint NOT NULL,
    resources_cents bigint NOT NULL
);


CREATE TABLE public.losses (
    id bigint NOT NULL,
    business_day date NOT NULL,
    defaulter text NOT NULL COLLATE pg_catalog."C",
    layer text NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    amount_cents bigint NOT NULL
);


ALTER TABLE public.losses ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.losses_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.margin_calls (
    business_day date NOT NULL,
    called_at timestamp with time zone NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    amount_cents bigint NOT NULL,
    last_contract bigint NOT NULL
);


CREATE TABLE public.members (
    member text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    family text NOT NULL COLLATE pg_catalog."C",
    emails text[] NOT NULL,
    comparison_only boolean NOT NULL,
    excess_net_capital_cents bigint,
    night_priority text NOT NULL,
    day_priority text NOT NULL,
    exempt boolean NOT NULL,
    municipals_trade_for_trade boolean NOT NULL,
    ceased_at timestamp with time zone
);


CREATE TABLE public.miscellaneous (
    settlement_date date NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    amount_cents bigint NOT NULL,
    reason text NOT NULL,
    settled boolean DEFAULT false NOT NULL
);


CREATE TABLE public.movements (
    id bigint NOT NULL,
    settlement_date date NOT NULL,
    cycle text NOT NULL,
    cusip text NOT NULL COLLATE pg_catalog."C",
    moved_at timestamp with time zone NOT NULL,
    members text[] NOT NULL COLLATE pg_catalog."C",
    quantities bigint[] NOT NULL,
    groups bigint[] NOT NULL,
    claimants text[] COLLATE pg_catalog."C",
    claim_groups smallint[],
    claim_ages integer[],
    claimed bigint[],
    received bigint[],
    reasons smallint[]
)
WITH (toast_tuple_target='8160');


ALTER TABLE public.movements ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.movements_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.nets (
    id bigint NOT NULL,
    cusip text NOT NULL COLLATE pg_catalog."C",
    route text NOT NULL,
    trade_date date NOT NULL,
    settlement_date date NOT NULL,
    component boolean NOT NULL,
    posted boolean NOT NULL,
    members text[] NOT NULL COLLATE pg_catalog."C",
    quantities bigint[] NOT NULL,
    amounts_cents bigint[] NOT NULL
)
WITH (toast_tuple_target='8160');


ALTER TABLE public.nets ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.nets_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.net_changes (
    id bigint DEFAULT nextval('public.nets_id_seq'::regclass) NOT NULL,
    first_due date NOT NULL,
    members text[] NOT NULL,
    lines bytea NOT NULL
);
ALTER TABLE ONLY public.net_changes ALTER COLUMN lines SET STORAGE EXTERNAL;


CREATE TABLE public.night_cycles (
    settlement_date date NOT NULL,
    transactions bigint NOT NULL,
    completed bigint NOT NULL,
    completed_by_age bigint NOT NULL
);


CREATE TABLE public.observations (
    business_day date NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    taken_at timestamp with time zone NOT NULL,
    intraday boolean NOT NULL,
    cover_cents bigint NOT NULL,
    cushion_cents bigint NOT NULL,
    deficiency_cents bigint,
    coverage_deficiency_cents bigint
);


CREATE TABLE public.outbox (
    id bigint NOT NULL,
    message_id uuid DEFAULT gen_random_uuid() NOT NULL,
    business_day date,
    noticed_at timestamp with time zone NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    addresses text[] NOT NULL,
    subject text NOT NULL,
    body text NOT NULL,
    reached text[] DEFAULT '{}'::text[] NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text DEFAULT ''::text NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    sent_at timestamp with time zone
);


ALTER TABLE public.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.outliers (
    number bigint NOT NULL,
    source text NOT NULL COLLATE pg_catalog."C",
    source_id text NOT NULL COLLATE pg_catalog."C",
    trade_date date NOT NULL,
    settlement_date date NOT NULL,
    buyer text NOT NULL COLLATE pg_catalog."C",
    seller text NOT NULL COLLATE pg_catalog."C",
    cusip text NOT NULL COLLATE pg_catalog."C",
    above boolean NOT NULL,
    amount_cents bigint NOT NULL,
    gain_cents bigint NOT NULL,
    gainer text GENERATED ALWAYS AS (
CASE
    WHEN above THEN seller
    ELSE buyer
END) STORED COLLATE pg_catalog."C",
    loser text GENERATED ALWAYS AS (
CASE
    WHEN above THEN buyer
    ELSE seller
END) STORED COLLATE pg_catalog."C",
    flagged_on date,
    reversed_by bigint DEFAULT 0 NOT NULL,
    paid boolean DEFAULT false NOT NULL
);


CREATE TABLE public.parked (
    id bigint NOT NULL,
    kind text NOT NULL,
    batch bigint NOT NULL,
    "row" bytea NOT NULL
);


ALTER TABLE public.parked ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.parked_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.portfolio_books (
    digest bytea NOT NULL,
    cusips text[] NOT NULL,
    quantities bigint[] NOT NULL,
    amounts_cents bigint[] NOT NULL,
    prices_nanos bigint[] NOT NULL,
    fails bigint[] NOT NULL,
    fail_ages bigint[] NOT NULL
);
ALTER TABLE ONLY public.portfolio_books ALTER COLUMN cusips SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.portfolio_books ALTER COLUMN quantities SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.portfolio_books ALTER COLUMN amounts_cents SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.portfolio_books ALTER COLUMN prices_nanos SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.portfolio_books ALTER COLUMN fails SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.portfolio_books ALTER COLUMN fail_ages SET STORAGE EXTERNAL;


CREATE TABLE public.portfolios (
    taken_at timestamp with time zone NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    purpose text NOT NULL,
    book text NOT NULL,
    digest bytea NOT NULL
);


CREATE TABLE public.positions (
    settlement_date date NOT NULL,
    cusip text NOT NULL COLLATE pg_catalog."C",
    price_nanos bigint NOT NULL,
    members text[] NOT NULL COLLATE pg_catalog."C",
    quantities bigint[] NOT NULL,
    ages bigint[] NOT NULL,
    values_cents bigint[] NOT NULL
)
WITH (toast_tuple_target='8160');


CREATE TABLE public.quotes (
    cusip text NOT NULL COLLATE pg_catalog."C",
    price_nanos bigint NOT NULL,
    quoted_at timestamp with time zone NOT NULL
);


CREATE TABLE public.rejects (
    id bigint NOT NULL,
    business_day date NOT NULL,
    batch bigint NOT NULL,
    file text NOT NULL,
    line bigint NOT NULL,
    code text NOT NULL,
    message text NOT NULL
);


ALTER TABLE public.rejects ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.rejects_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.requirements (
    business_day date NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    computed_at timestamp with time zone NOT NULL,
    published boolean NOT NULL,
    of_record boolean NOT NULL,
    settings_version integer NOT NULL,
    last_contract bigint NOT NULL,
    volatility_cents bigint NOT NULL,
    mark_to_market_cents bigint NOT NULL,
    fails_cents bigint NOT NULL,
    mla_cents bigint NOT NULL,
    mrd_cents bigint NOT NULL,
    coverage_cents bigint NOT NULL,
    backtesting_cents bigint NOT NULL,
    intraday_backtesting_cents bigint NOT NULL,
    special_cents bigint NOT NULL,
    ecp_cents bigint NOT NULL,
    total_cents bigint NOT NULL,
    deposit_cents bigint,
    workings jsonb NOT NULL
);


CREATE TABLE public.schema_versions (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);


ALTER TABLE public.schema_versions ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.schema_versions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.securities (
    cusip text NOT NULL COLLATE pg_catalog."C",
    symbol text NOT NULL,
    name text NOT NULL,
    type text NOT NULL,
    eligibility text NOT NULL,
    market_cap_cents bigint NOT NULL,
    illiquid boolean NOT NULL,
    diversified boolean NOT NULL,
    issuer_family text NOT NULL,
    haircut numeric,
    agent text NOT NULL,
    unit_size bigint NOT NULL,
    in_kind boolean NOT NULL,
    subgroup text NOT NULL
);


CREATE TABLE public.sessions (
    hash bytea NOT NULL,
    kind text NOT NULL,
    token bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


CREATE TABLE public.set_charges (
    id bigint NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    charge text NOT NULL,
    month date,
    amount_cents bigint NOT NULL,
    reason text NOT NULL,
    set_at timestamp with time zone NOT NULL
);


ALTER TABLE public.set_charges ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.set_charges_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.settings (
    version integer NOT NULL,
    effective_at timestamp with time zone NOT NULL,
    rules text NOT NULL
);


ALTER TABLE public.settings ALTER COLUMN version ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.settings_version_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.settlements (
    settlement_date date NOT NULL,
    member text NOT NULL COLLATE pg_catalog."C",
    opening_cents bigint NOT NULL,
    trades_cents bigint NOT NULL,
    miscellaneous_cents bigint NOT NULL,
    market_value_cents bigint NOT NULL,
    amount_cents bigint NOT NULL,
    CONSTRAINT settlements_add_up CHECK (((member = 'HOUSE'::text) OR (amount_cents = (((opening_cents + trades_cents) + miscellaneous_cents) - market_value_cents))))
);


CREATE TABLE public.steps (
    business_day date NOT NULL,
    "position" smallint NOT NULL,
    name text NOT NULL,
    due_at timestamp with time zone NOT NULL,
    settles date,
    cycle text NOT NULL,
    done_at timestamp with time zone,
    failure text DEFAULT ''::text NOT NULL,
    halted boolean DEFAULT false NOT NULL
);


CREATE TABLE public.submissions (
    id bigint NOT NULL,
    received_at timestamp with time zone NOT NULL,
    kind text NOT NULL,
    role text NOT NULL,
    subject text NOT NULL,
    token bigint,
    reason text NOT NULL,
    key text,
    digest bytea NOT NULL,
    mends boolean DEFAULT false NOT NULL,
    trace text DEFAULT ''::text NOT NULL
);


ALTER TABLE public.submissions ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.submissions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.tasks (
    key text NOT NULL COLLATE pg_catalog."C",
    result jsonb
);


CREATE TABLE public.tokens (
    id bigint NOT NULL,
    hash bytea NOT NULL,
    role text NOT NULL,
    subject text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_by text,
    revoked_at timestamp with time zone,
    CONSTRAINT token_has_a_role CHECK ((role = ANY (ARRAY['operator'::text, 'member'::text, 'source'::text]))),
    CONSTRAINT token_has_a_subject CHECK ((subject <> ''::text))
);


ALTER TABLE public.tokens ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.tokens_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.trade_summaries (
    business_day date NOT NULL,
    summary smallint NOT NULL,
    last_contract bigint NOT NULL
);


ALTER TABLE ONLY public.contracts ATTACH PARTITION public.contracts_2026_02_27 FOR VALUES IN ('2026-02-27');


ALTER TABLE ONLY public.contracts ATTACH PARTITION public.contracts_2026_03_02 FOR VALUES IN ('2026-03-02');


ALTER TABLE ONLY public.contracts ATTACH PARTITION public.contracts_2026_03_03 FOR VALUES IN ('2026-03-03');


INSERT INTO public.alerts OVERRIDING SYSTEM VALUE VALUES (1, '2026-03-02', '2026-12-21 11:56:33.96153+00', 'Clearing Fund deposits are short', 'AGNT $250,000.00');
INSERT INTO public.alerts OVERRIDING SYSTEM VALUE VALUES (2, '2026-03-03', '2026-12-21 11:56:35.200294+00', 'Liquid resources would fall short on a default', 'PART $2,131,740.00');
INSERT INTO public.alerts OVERRIDING SYSTEM VALUE VALUES (3, '2026-03-03', '2026-12-21 11:56:35.231432+00', 'Clearing Fund deposits are short', 'AGNT $1,526,222.64; PART $211,397.92');


INSERT INTO public.balance_orders OVERRIDING SYSTEM VALUE VALUES (1, '2026-03-03', 'AGNT', 'PART', '99XYZ0103', 100, 480000, 'netted');


INSERT INTO public.bond_submissions VALUES (1, 'PART', 'X1', 'buy', 'AGNT', '99CORP102', 1000, 100000, '2026-03-02', '2026-03-03', '', false, false, false, 'buy "AGNT" "99CORP102" 1000 100000 20514 20515 "" false false false', '2026-03-02', '2026-03-04', 'uncompared', NULL, '', '');


INSERT INTO public.books VALUES (true, '2026-03-03', false, '{}', 6, '2026-03-03', '2026-03-03', '2026-03-03 22:00:00+00', 7);


INSERT INTO public.buy_ins VALUES ('2026-03-02', '99ABC0103', 0, 'PART', '2026-03-02', '2026-03-04', 40, 40, 'open', NULL, '{}', '{}');
INSERT INTO public.buy_ins VALUES ('2026-03-03', '99ABC0103', 0, 'PART', '2026-03-02', '2026-03-04', 40, 40, 'open', '2026-03-03', '{AGNT}', '{40}');


INSERT INTO public.clock VALUES (true, '-7021:56:34.465964', '2026-03-03 22:00:00+00', true, '2026-03-03 22:00:00+00', '2026-03-03 21:30:00+00', 27);


INSERT INTO public.closeout_gains VALUES ('GONE', 'AGNT', 115000000);


INSERT INTO public.closeouts VALUES ('GONE', '2026-03-02 15:00:00+00', '2026-03-02', 1, true, 115000000, true, true);


INSERT INTO public.closes VALUES ('99ABC0103', '2026-02-27', 48500000000, 0, '1970-01-01 00:00:00+00');


INSERT INTO public.cns_books VALUES ('99ABC0103', true, '{AGNT,CLOSEOUT,PART}', '{-150140,100000,50140}', '{0,0,60}', '{-2,1,2}', '{0,0,0}', '{0,0,0}', '{0,0,0}', '{0,0,0}');


INSERT INTO public.contract_prices VALUES ('99XYZ0103', 48000000000);


INSERT INTO public.contract_totals VALUES ('2026-03-02', '2026-03-03', 'balance_order', 1, 480000);
INSERT INTO public.contract_totals VALUES ('2026-03-02', '2026-03-03', 'cns', 3, 842980000);
INSERT INTO public.contract_totals VALUES ('2026-03-02', '2026-03-02', 'cns', 1, 480000);
INSERT INTO public.contract_totals VALUES ('2026-03-03', '2026-03-04', 'cns', 1, 33600);


INSERT INTO public.contracts_2026_02_27 VALUES (5, 100, 48000000000, 480000, '2026-03-02', '2026-02-27', '2026-03-02', '2026-03-02', 1, false, 'cns', 'XNYS', 'T4', 'PART', 'AGNT', '99ABC0103', NULL);


INSERT INTO public.contracts_2026_03_02 VALUES (1, 100, 48000000000, 480000, '2026-03-02', '2026-03-02', '2026-03-03', '2026-03-03', 1, false, 'cns', 'XNYS', 'T1', 'PART', 'AGNT', '99ABC0103', NULL);
INSERT INTO public.contracts_2026_03_02 VALUES (2, 100, 48000000000, 480000, '2026-03-02', '2026-03-02', '2026-03-03', '2026-03-03', 1, false, 'balance_order', 'XNYS', 'T2', 'PART', 'AGNT', '99XYZ0103', NULL);
INSERT INTO public.contracts_2026_03_02 VALUES (3, 50000, 48500000000, 242500000, '2026-03-02', '2026-03-02', '2026-03-03', '2026-03-03', 2, false, 'cns', 'AGNT', 'PLAIN', 'PART', 'AGNT', '99ABC0103', NULL);
INSERT INTO public.contracts_2026_03_02 VALUES (4, 100000, 60000000000, 600000000, '2026-03-02', '2026-03-02', '2026-03-03', '2026-03-03', 1, false, 'cns', 'XNYS', 'T3', 'GONE', 'AGNT', '99ABC0103', NULL);


INSERT INTO public.contracts_2026_03_03 VALUES (6, 7, 48000000000, 33600, '2026-03-03', '2026-03-03', '2026-03-04', '2026-03-04', 1, false, 'cns', 'XNYS', 'LAST', 'PART', 'AGNT', '99ABC0103', NULL);


INSERT INTO public.deliver_orders OVERRIDING SYSTEM VALUE VALUES (1, 1, '2026-03-03', 'AGNT', 'D1', 'PART', '99ABC0103', 'dropped');


INSERT INTO public.deposits VALUES ('PART', 30000000);


INSERT INTO public.etf_legs VALUES ('AGNT', 'PLAIN', 0, '99ABC0103', 50000, 48500000000, 242500000, 'cns');
INSERT INTO public.etf_legs VALUES ('AGNT', 'WAITING', 0, '99ABC0103', 50000, 180000000000, 900000000, 'cns');


INSERT INTO public.etf_orders OVERRIDING SYSTEM VALUE VALUES ('AGNT', 'PLAIN', 1, 10, 'new', '', 'new "" "PART" "99ABC0103" create 1 "cash" 242500000 0 20514 0 0', '2026-03-02 15:00:00+00', '2026-03-02', 'intraday', 'accepted', '', 'PART', 'create', '2026-03-02', '2026-03-03', 242500000, 0, 48500000000, NULL, '', false, 'intraday', false, false, NULL, false, false);
INSERT INTO public.etf_orders OVERRIDING SYSTEM VALUE VALUES ('AGNT', 'WAITING', 2, 24, 'new', '', 'new "" "PART" "99ABC0103" create 1 "cash" 900000000 0 20515 0 0', '2026-03-03 22:00:00+00', '2026-03-03', 'primary', 'pended', '', 'PART', 'create', '2026-03-03', '2026-03-04', 900000000, 0, 48500000000, '2026-03-04 04:30:00+00', '', false, '', false, false, NULL, true, false);


INSERT INTO public.financing VALUES ('PART', '99ABC0103', '2026-03-03', 10);


INSERT INTO public.installation VALUES (true, '057a191b-cb28-4b6f-8498-324b135df47e', NULL, '2026-03-02', '2026-12-21 11:56:33.029575+00');


INSERT INTO public.instructions VALUES ('2026-03-03', '99ABC0103', 'PART', 'priority', 'night', NULL, 'high');
INSERT INTO public.instructions VALUES ('2026-03-03', '99ABC0103', 'PART', 'priority', 'day', NULL, 'high');


INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (1, '2026-03-02 15:00:00+00', 2, 2, NULL, false, '\x01552c000206076d656d626572730b0d089c2e637376000441474e5400000000166574662d6465736b406167656e742e6578616d706c650003015638000c50415254', 1);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (2, '2026-03-02 15:00:00+00', 1, 1, NULL, false, '\x0142f04100020c0a736563757269746965730e736563757269746965732e63737600093939414243303130330341424300036574660000000000000441474e54053530303030', 2);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (3, '2026-03-02 15:00:00+00', 1, 1, NULL, false, '\x012ba8000203067072696365730a7072696365732e637376000a323032362d30322d3237034142430534382e3530', 3);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (4, '2026-03-02 15:00:00+00', 2, 2, NULL, false, '\x0178380002050a736563757269746965730e190ba42e6373760009393958595a303130330000066571756974790d62616c616e63655f6f726465720003040a19344a3f005c434f525031303200000e636f72706f726174655f626f6e64', 4);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (5, '2026-03-02 15:00:00+00', 1, 1, NULL, false, '\x014cf04b0001010873657474696e67730873657474696e67730035636e732e73656564203d2022746f702d736563726574220a64656661756c742e6c69717569646174696f6e5f64617973203d20310a', 5);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (6, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x01269400020308686f6c64696e67730c686f6c64696e67732e637376000441474e5403414243023630', 6);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (7, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x013ef03d000208067472616465730a7472616465732e6373760004584e59530254310a323032362d30332d30320341424304504152540441474e5403313030023438', 7);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (8, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x0144f043000208067472616465730a7472616465732e6373760004584e59530254320a323032362d30332d303209393958595a3031303304504152540441474e5403313030023438', 8);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (9, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x0151f0500002090b626f6e645f7472616465730f626f6e645f7472616465732e63737600045041525402583100036275790441474e54093939434f5250313032043130303004313030300a323032362d30332d3032', 9);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (10, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x0155f05400020b0a6574665f6f72646572730e6574665f6f72646572732e637376000441474e5405504c41494e00000450415254034142430663726561746501310a323032362d30332d303204636173680732343235303030', 10);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (11, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x0145f0440002060c696e737472756374696f6e7310696e737472756374696f6e732e63737600045041525403414243087072696f726974790a323032362d30332d3033000468696768', 11);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (12, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x0139e00002030d6574665f6465636973696f6e73116574665f6465636973696f6e732e637376000441474e540757414954494e4707636f6e6669726d', 12);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (13, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x013ef03d000208067472616465730a7472616465732e6373760004584e59530254310a323032362d30332d30320341424304504152540441474e5403313031023438', 13);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (14, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x0144f0430002060e64656c697665725f6f72646572731264656c697665725f6f72646572732e637376000244310a323032362d30332d30330441474e540450415254034142430131', 14);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (15, '2026-03-02 15:00:00+00', 1, 1, NULL, false, '\x011d70000201076d656d626572730b6d656d626572732e6373760004474f4e45', 15);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (16, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x0141f040000208067472616465730a7472616465732e6373760004584e59530254330a323032362d30332d30320341424304474f4e450441474e5406313030303030023630', 16);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (17, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x012694000202086465706f736974730c6465706f736974732e63737600045041525406333030303030', 17);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (18, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x011c6c00020303736674077366742e63737600045041525403414243023130', 18);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (19, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x0135d000020407636861726765730b636861726765732e637376000450415254077370656369616c04313030300a746f702d736563726574', 19);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (20, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x011f780002010864656661756c74730c64656661756c74732e6373760004474f4e45', 20);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (21, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x011d700002020671756f7465730a71756f7465732e6373760003414243023730', 21);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (22, '2026-03-02 15:00:00+00', 1, 1, NULL, true, '\x013ef03d000208067472616465730a7472616465732e6373760004584e59530254340a323032362d30322d32370341424304504152540441474e5403313030023438', 22);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (23, '2026-03-02 22:00:00+00', 1, 1, NULL, true, '\x0132c40002030c696e737472756374696f6e7310696e737472756374696f6e732e63737600045041525403414243066275795f696e', 23);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (24, '2026-03-03 22:00:00+00', 1, 1, NULL, true, '\x0157f05600020b0a6574665f6f72646572730e6574665f6f72646572732e637376000441474e540757414954494e4700000450415254034142430663726561746501310a323032362d30332d303304636173680739303030303030', 24);
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (25, '2026-03-03 22:00:00+00', 1, 1, NULL, true, '\x013ef03d000208067472616465730a7472616465732e6373760004584e5953044c4153540a323032362d30332d30330341424304504152540441474e540137023438', 25);


INSERT INTO public.liquidity VALUES ('2026-03-03', 'AGNT', 0, 30000000);
INSERT INTO public.liquidity VALUES ('2026-03-03', 'PART', 243174000, 30000000);


INSERT INTO public.losses OVERRIDING SYSTEM VALUE VALUES (1, '2026-03-02', 'GONE', 'off_market', 'AGNT', 115000000);


INSERT INTO public.margin_calls VALUES ('2026-03-02', '2026-03-02 15:15:00+00', 'AGNT', 207935000, 5);
INSERT INTO public.margin_calls VALUES ('2026-03-03', '2026-03-03 15:15:00+00', 'AGNT', 207806000, 5);


INSERT INTO public.members VALUES ('AGNT', '', '', '{etf-desk@agent.example}', false, NULL, 'low', 'low', false, false, NULL);
INSERT INTO public.members VALUES ('PART', '', '', '{}', false, NULL, 'low', 'low', false, false, NULL);
INSERT INTO public.members VALUES ('CLOSEOUT', 'Defaulters'' positions', '', '{}', false, NULL, '', '', false, false, NULL);
INSERT INTO public.members VALUES ('GONE', '', '', '{}', false, NULL, 'low', 'low', false, false, '2026-03-02 15:00:00+00');


INSERT INTO public.movements OVERRIDING SYSTEM VALUE VALUES (1, '2026-03-02', 'day', '99ABC0103', '2026-03-02 15:00:00+00', '{AGNT,PART}', '{-60,60}', '{0,6}', '{PART}', '{6}', '{1}', '{100}', '{60}', '{5}');
INSERT INTO public.movements OVERRIDING SYSTEM VALUE VALUES (2, '2026-03-03', 'night', '99ABC0103', '2026-03-03 01:30:00+00', '{}', '{}', '{}', '{PART,PART,CLOSEOUT}', '{3,5,6}', '{2,2,1}', '{40,50100,100000}', '{0,0,0}', '{10,10,10}');
INSERT INTO public.movements OVERRIDING SYSTEM VALUE VALUES (3, '2026-03-03', 'day', '99ABC0103', '2026-03-03 11:30:00+00', '{}', '{}', '{}', '{PART,PART,CLOSEOUT}', '{3,5,6}', '{2,2,1}', '{40,50100,100000}', '{0,0,0}', '{10,10,10}');


INSERT INTO public.net_changes VALUES (10, '2026-03-04', '{PART,AGNT}', '\x1239394142433031303306636e73c6c002c8c0020004000e808d04020dff8c04');


INSERT INTO public.night_cycles VALUES ('2026-03-03', 5, 0, 0);


INSERT INTO public.observations VALUES ('2026-03-02', 'AGNT', '2026-03-02 15:00:00+00', false, 25000000, 97000, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-02', 'PART', '2026-03-02 15:00:00+00', false, 25000000, 97000, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-02', 'AGNT', '2026-03-02 17:00:00+00', true, 232935000, 0, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-02', 'PART', '2026-03-02 17:00:00+00', true, 25000000, 0, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-02', 'AGNT', '2026-03-02 20:00:00+00', true, 232935000, 0, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-02', 'PART', '2026-03-02 20:00:00+00', true, 25000000, 0, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-03', 'AGNT', '2026-03-03 15:00:00+00', false, 152622264, 152612564, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-03', 'PART', '2026-03-03 15:00:00+00', false, 51139792, 51039792, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-03', 'AGNT', '2026-03-03 17:00:00+00', true, 360428264, 0, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-03', 'PART', '2026-03-03 17:00:00+00', true, 51139792, 0, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-03', 'AGNT', '2026-03-03 20:00:00+00', true, 360428264, 0, NULL, NULL);
INSERT INTO public.observations VALUES ('2026-03-03', 'PART', '2026-03-03 20:00:00+00', true, 51139792, 0, NULL, NULL);


INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (1, '54a30ac5-9a19-4c37-a6c3-82c8d6b97272', '2026-03-02', '2026-03-02 15:00:00+00', '', '{}', 'Settings have changed: default.liquidation_days', 'default.liquidation_days is 1, in place of 3, from 2026-03-02 10:00:00 New York time.
  A defaulter''s portfolio is valued at the close of this many trading days.
', '{}', 1, '', '2026-12-21 11:56:33.758941+00', '2026-12-21 11:56:34.220679+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (2, '4476fb79-ac24-4126-a2a1-7449f9970215', '2026-03-02', '2026-03-02 15:00:00+00', 'AGNT', '{etf-desk@agent.example}', 'Settings have changed: default.liquidation_days', 'default.liquidation_days is 1, in place of 3, from 2026-03-02 10:00:00 New York time.
  A defaulter''s portfolio is valued at the close of this many trading days.
', '{}', 1, '', '2026-12-21 11:56:33.758941+00', '2026-12-21 11:56:34.224316+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (3, '821f86cf-d202-4410-8298-40267d805b53', '2026-03-02', '2026-03-02 15:00:00+00', 'PART', '{}', 'Settings have changed: default.liquidation_days', 'default.liquidation_days is 1, in place of 3, from 2026-03-02 10:00:00 New York time.
  A defaulter''s portfolio is valued at the close of this many trading days.
', '{}', 1, '', '2026-12-21 11:56:33.758941+00', '2026-12-21 11:56:34.225778+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (4, 'b662f064-b98a-4c9b-9181-4a2a6a503877', '2026-03-02', '2026-03-02 15:00:00+00', '', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-02 10:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-02.
', '{}', 1, '', '2026-12-21 11:56:33.911928+00', '2026-12-21 11:56:34.231454+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (5, '244cf8e0-ab45-40c9-af6b-5fe9ab1209fb', '2026-03-02', '2026-03-02 15:00:00+00', 'AGNT', '{etf-desk@agent.example}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-02 10:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-02.
', '{}', 1, '', '2026-12-21 11:56:33.911928+00', '2026-12-21 11:56:34.233555+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (6, 'cafaf062-98dd-41b3-8865-c6dabe0d25eb', '2026-03-02', '2026-03-02 15:00:00+00', 'GONE', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-02 10:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-02.
', '{}', 1, '', '2026-12-21 11:56:33.911928+00', '2026-12-21 11:56:34.237562+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (7, '2129ab7f-f3e4-426a-aeb1-6d76f30dba81', '2026-03-02', '2026-03-02 15:00:00+00', 'PART', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-02 10:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-02.
', '{}', 1, '', '2026-12-21 11:56:33.911928+00', '2026-12-21 11:56:34.238865+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (8, '12201d87-6258-4804-bdb7-635024866c5a', '2026-03-02', '2026-03-02 15:00:00+00', '', '{}', 'Clearing Fund deposits are short', 'AGNT $250,000.00
', '{}', 1, '', '2026-12-21 11:56:33.96153+00', '2026-12-21 11:56:34.24051+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (9, '7ce29ad4-31a8-4fe3-9f92-2d12faeefd26', '2026-03-02', '2026-03-02 15:15:00+00', 'AGNT', '{etf-desk@agent.example}', 'Margin call on AGNT: $2,079,350.00 is due by 11:15', 'At the prices of 10:15 New York time on 2026-03-02, the portfolio of AGNT has lost $2,079,350.00
more than today''s requirement and earlier calls cover. Its volatility charge is $970.00.

Deposit that amount by 11:15.
', '{}', 1, '', '2026-12-21 11:56:34.014258+00', '2026-12-21 11:56:34.243368+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (10, '69ffb1ec-25b4-46c7-970b-91a42ea1b9e8', '2026-03-02', '2026-03-02 15:15:00+00', '', '{}', 'Margin call on AGNT: $2,079,350.00 is due by 11:15', 'At the prices of 10:15 New York time on 2026-03-02, the portfolio of AGNT has lost $2,079,350.00
more than today''s requirement and earlier calls cover. Its volatility charge is $970.00.

Deposit that amount by 11:15.
', '{}', 1, '', '2026-12-21 11:56:34.014258+00', '2026-12-21 11:56:34.244832+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (11, 'd0350ef3-d486-4b6f-8e3b-25c721b24e7a', '2026-03-02', '2026-03-02 19:00:00+00', 'AGNT', '{etf-desk@agent.example}', 'Index Receipt Detail Report for the intraday cycle of 2026-03-02', 'The intraday ETF cycle of 2026-03-02 has closed. Your orders:

AGNT/PLAIN, new, transaction time 2026-03-02 10:00:00: accepted
  A creation of 50,000 shares of 99ABC0103 for PART

For their values and components:

  novate report index_receipts --date 2026-03-02
  novate report etf_orders --date 2026-03-02
', '{}', 1, '', '2026-12-21 11:56:34.194171+00', '2026-12-21 11:56:34.24765+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (12, 'ad71f1f9-d199-4ac8-b942-8878c6b86710', '2026-03-02', '2026-03-02 19:00:00+00', 'PART', '{}', 'Index Receipt Detail Report for the intraday cycle of 2026-03-02', 'The intraday ETF cycle of 2026-03-02 has closed. Your orders:

AGNT/PLAIN, new, transaction time 2026-03-02 10:00:00: accepted
  A creation of 50,000 shares of 99ABC0103 for PART

For their values and components:

  novate report index_receipts --date 2026-03-02
  novate report etf_orders --date 2026-03-02
', '{}', 1, '', '2026-12-21 11:56:34.194171+00', '2026-12-21 11:56:34.249987+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (13, 'fc0d7dbd-789a-4cba-90c2-c1bd54d4c316', '2026-03-02', '2026-03-03 04:59:59.999999+00', '', '{}', 'The loss on the default of GONE has been allocated', 'The loss on the default of GONE is $1,150,000.00.

AGNT bears $1,150,000.00, in the layer off_market.
', '{}', 1, '', '2026-12-21 11:56:34.838786+00', '2026-12-21 11:56:35.25433+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (14, 'a7e2d569-5f22-4e37-bedb-d29038247540', '2026-03-02', '2026-03-03 04:59:59.999999+00', 'AGNT', '{etf-desk@agent.example}', 'The loss on the default of GONE has been allocated', 'The loss on the default of GONE is $1,150,000.00.

AGNT bears $1,150,000.00, in the layer off_market.
', '{}', 1, '', '2026-12-21 11:56:34.838786+00', '2026-12-21 11:56:35.2574+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (22, '2dc99e5c-a183-4ef4-b100-41fc2bc5607b', '2026-03-03', '2026-03-03 22:00:00+00', 'AGNT', '{etf-desk@agent.example}', 'ETF order AGNT/WAITING is pended: confirm or reject it by 23:30', 'ETF order AGNT/WAITING is pended. Nothing has been booked or guaranteed.

  A creation of 50,000 shares of 99ABC0103 for PART
  Settles on 2026-03-04

Its value is $9,000,000.00, or $180.00 a share.
That is 271.13% from the ETF''s close of $48.50, and the threshold is 98%.

If the order is right, confirm it by 23:30 New York time on 2026-03-03:

  novate confirm AGNT WAITING

If it is wrong, reject it, and send the right one under a new id:

  novate reject AGNT WAITING

The API takes the same decisions at
POST /v1/etf/orders/{agent}/{order_id}/confirm and .../reject.

If you do nothing by then, the order is rejected for good and will not settle.
', '{}', 1, '', '2026-12-21 11:56:35.756226+00', '2026-12-21 11:56:35.781508+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (15, '5cf86336-7971-45fe-bf06-f28bc2f31f1d', '2026-03-03', '2026-03-03 11:30:00+00', 'AGNT', '{etf-desk@agent.example}', 'Buy-in notice: deliver 40 of 99ABC0103 by 2026-03-04', 'PART filed a buy-in of 99ABC0103 on 2026-03-02. You are short in CNS, and liable for up to 40.

Deliver your short by 15:10 New York time on 2026-03-04: hold it at the depository, and release any exemption.

After that, PART may buy what it still lacks elsewhere. You would then buy from it, at the price that it paid,
up to the lesser of your liability and what you are still short, to settle on the next settlement day.
', '{}', 1, '', '2026-12-21 11:56:35.131612+00', '2026-12-21 11:56:35.26017+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (16, '1d185e97-f820-4fc4-beb2-53b577ee6e90', '2026-03-03', '2026-03-03 12:05:00+00', '', '{}', 'Liquid resources would fall short on a default', 'PART $2,131,740.00
', '{}', 1, '', '2026-12-21 11:56:35.200294+00', '2026-12-21 11:56:35.261627+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (17, 'db9d2e0d-a0e9-461f-b009-bbc61eb67827', '2026-03-03', '2026-03-03 12:05:00+00', 'AGNT', '{etf-desk@agent.example}', 'Clearing Fund: $1,526,222.64 is due by 10:00 on 2026-03-03', 'Your requirement is $1,526,222.64, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.

For what makes it up:

  novate explain AGNT --date 2026-03-03
', '{}', 1, '', '2026-12-21 11:56:35.200294+00', '2026-12-21 11:56:35.263392+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (18, 'c634df0f-9980-4647-8119-c926002ef408', '2026-03-03', '2026-03-03 12:05:00+00', 'PART', '{}', 'Clearing Fund: $211,397.92 is due by 10:00 on 2026-03-03', 'Your requirement is $511,397.92, and your deposit $300,000.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.

For what makes it up:

  novate explain PART --date 2026-03-03
', '{}', 1, '', '2026-12-21 11:56:35.200294+00', '2026-12-21 11:56:35.26506+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (19, '5c1e20f9-ff49-4c7c-8b1b-a8ec37083bbc', '2026-03-03', '2026-03-03 15:00:00+00', '', '{}', 'Clearing Fund deposits are short', 'AGNT $1,526,222.64; PART $211,397.92
', '{}', 1, '', '2026-12-21 11:56:35.231432+00', '2026-12-21 11:56:35.266435+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (20, '5ef211e3-d237-4c2f-a339-f9eeec875742', '2026-03-03', '2026-03-03 15:15:00+00', 'AGNT', '{etf-desk@agent.example}', 'Margin call on AGNT: $2,078,060.00 is due by 11:15', 'At the prices of 10:15 New York time on 2026-03-03, the portfolio of AGNT has lost $2,078,060.00
more than today''s requirement and earlier calls cover. Its volatility charge is $1,457,318.00.

Deposit that amount by 11:15.
', '{}', 1, '', '2026-12-21 11:56:35.2687+00', '2026-12-21 11:56:35.771251+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (21, '1829661a-cb50-49c2-b1b5-214f67b6cb04', '2026-03-03', '2026-03-03 15:15:00+00', '', '{}', 'Margin call on AGNT: $2,078,060.00 is due by 11:15', 'At the prices of 10:15 New York time on 2026-03-03, the portfolio of AGNT has lost $2,078,060.00
more than today''s requirement and earlier calls cover. Its volatility charge is $1,457,318.00.

Deposit that amount by 11:15.
', '{}', 1, '', '2026-12-21 11:56:35.2687+00', '2026-12-21 11:56:35.778563+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (23, 'c54ebdcd-b097-439b-8828-1cfb6708b100', '2026-03-03', '2026-03-03 22:00:00+00', '', '{}', 'ETF order AGNT/WAITING is pended: confirm or reject it by 23:30', 'ETF order AGNT/WAITING is pended. Nothing has been booked or guaranteed.

  A creation of 50,000 shares of 99ABC0103 for PART
  Settles on 2026-03-04

Its value is $9,000,000.00, or $180.00 a share.
That is 271.13% from the ETF''s close of $48.50, and the threshold is 98%.

If the order is right, confirm it by 23:30 New York time on 2026-03-03:

  novate confirm AGNT WAITING

If it is wrong, reject it, and send the right one under a new id:

  novate reject AGNT WAITING

The API takes the same decisions at
POST /v1/etf/orders/{agent}/{order_id}/confirm and .../reject.

If you do nothing by then, the order is rejected for good and will not settle.
', '{}', 1, '', '2026-12-21 11:56:35.756226+00', '2026-12-21 11:56:35.787748+00');


INSERT INTO public.outliers VALUES (4, 'XNYS', 'T3', '2026-03-02', '2026-03-03', 'GONE', 'AGNT', '99ABC0103', true, 600000000, 115000000, DEFAULT, DEFAULT, '2026-03-02', 0, false);
INSERT INTO public.outliers VALUES (5, 'XNYS', 'T4', '2026-02-27', '2026-03-02', 'PART', 'AGNT', '99ABC0103', false, 480000, 220000, DEFAULT, DEFAULT, NULL, 0, false);
INSERT INTO public.outliers VALUES (6, 'XNYS', 'LAST', '2026-03-03', '2026-03-04', 'PART', 'AGNT', '99ABC0103', false, 33600, 15400, DEFAULT, DEFAULT, NULL, 0, false);


INSERT INTO public.portfolio_books VALUES ('\xd74fda7305557a59d12cf458e8a50995c70b8b131413fb64e65b6cc0adfcea81', '{99ABC0103}', '{100000}', '{600000000}', '{48500000000}', '{}', '{}');
INSERT INTO public.portfolio_books VALUES ('\x9b5f6b9914594478905d82eaa528c5df2040f09232ccc342e92f9e106aadaec3', '{99ABC0103}', '{-100}', '{-480000}', '{48500000000}', '{}', '{}');
INSERT INTO public.portfolio_books VALUES ('\x02d980c332e7ea38d98141f5f6422e84a75f5cea69f81a84e6c451ec12e64b17', '{99ABC0103}', '{100}', '{480000}', '{48500000000}', '{}', '{}');
INSERT INTO public.portfolio_books VALUES ('\x128db879f093222ef8f36ced646b2e724e078d93833439c7e1734e76359bcc8d', '{99XYZ0103}', '{-100}', '{-480000}', '{48000000000}', '{}', '{}');
INSERT INTO public.portfolio_books VALUES ('\x6c10611c7208c215c373f2279080a2a409af9c244248e4f24fb2261cfd34c709', '{99ABC0103}', '{-150200}', '{-843460000}', '{48500000000}', '{}', '{}');
INSERT INTO public.portfolio_books VALUES ('\x2e8d6574b5717860c61e655b40376932ae23625efcbb4ba5988c576a37f49da6', '{99XYZ0103}', '{100}', '{480000}', '{48000000000}', '{}', '{}');
INSERT INTO public.portfolio_books VALUES ('\x39eeb230399f6b1fa4dc5930cf6df16a895743381cc270fc56c21c7b43a170d3', '{99ABC0103}', '{50200}', '{243460000}', '{48500000000}', '{}', '{}');
INSERT INTO public.portfolio_books VALUES ('\xf94041179e230077464f8316b11d44e3199ed8f66ab07a981dedf2481ecc1ce7', '{99ABC0103}', '{-150140}', '{-843174000}', '{48500000000}', '{40}', '{1}');
INSERT INTO public.portfolio_books VALUES ('\xa68c49db9fdb254eb217b4a9958293a5ff42768d56db3a7a711109a93f305873', '{99ABC0103}', '{50140}', '{243174000}', '{48500000000}', '{}', '{}');
INSERT INTO public.portfolio_books VALUES ('\x98a559dfb77cc3536945138e6c88c1b3c0a82a698f502ecc1a34b6cb7940f2fa', '{99ABC0103}', '{10}', '{48500}', '{48500000000}', '{}', '{}');


INSERT INTO public.portfolios VALUES ('2026-03-02 15:00:00+00', 'GONE', 'closeout', 'cns', '\xd74fda7305557a59d12cf458e8a50995c70b8b131413fb64e65b6cc0adfcea81');
INSERT INTO public.portfolios VALUES ('2026-03-02 15:00:00+00', 'AGNT', 'requirement', 'cns', '\x9b5f6b9914594478905d82eaa528c5df2040f09232ccc342e92f9e106aadaec3');
INSERT INTO public.portfolios VALUES ('2026-03-02 15:00:00+00', 'PART', 'requirement', 'cns', '\x02d980c332e7ea38d98141f5f6422e84a75f5cea69f81a84e6c451ec12e64b17');
INSERT INTO public.portfolios VALUES ('2026-03-02 17:00:00+00', 'AGNT', 'slice', 'balance_order', '\x128db879f093222ef8f36ced646b2e724e078d93833439c7e1734e76359bcc8d');
INSERT INTO public.portfolios VALUES ('2026-03-02 17:00:00+00', 'AGNT', 'slice', 'cns', '\x6c10611c7208c215c373f2279080a2a409af9c244248e4f24fb2261cfd34c709');
INSERT INTO public.portfolios VALUES ('2026-03-02 17:00:00+00', 'PART', 'slice', 'balance_order', '\x2e8d6574b5717860c61e655b40376932ae23625efcbb4ba5988c576a37f49da6');
INSERT INTO public.portfolios VALUES ('2026-03-02 17:00:00+00', 'PART', 'slice', 'cns', '\x39eeb230399f6b1fa4dc5930cf6df16a895743381cc270fc56c21c7b43a170d3');
INSERT INTO public.portfolios VALUES ('2026-03-02 20:00:00+00', 'AGNT', 'slice', 'balance_order', '\x128db879f093222ef8f36ced646b2e724e078d93833439c7e1734e76359bcc8d');
INSERT INTO public.portfolios VALUES ('2026-03-02 20:00:00+00', 'AGNT', 'slice', 'cns', '\x6c10611c7208c215c373f2279080a2a409af9c244248e4f24fb2261cfd34c709');
INSERT INTO public.portfolios VALUES ('2026-03-02 20:00:00+00', 'PART', 'slice', 'balance_order', '\x2e8d6574b5717860c61e655b40376932ae23625efcbb4ba5988c576a37f49da6');
INSERT INTO public.portfolios VALUES ('2026-03-02 20:00:00+00', 'PART', 'slice', 'cns', '\x39eeb230399f6b1fa4dc5930cf6df16a895743381cc270fc56c21c7b43a170d3');
INSERT INTO public.portfolios VALUES ('2026-03-03 12:05:00+00', 'AGNT', 'requirement', 'balance_order', '\x128db879f093222ef8f36ced646b2e724e078d93833439c7e1734e76359bcc8d');
INSERT INTO public.portfolios VALUES ('2026-03-03 12:05:00+00', 'AGNT', 'requirement', 'cns', '\xf94041179e230077464f8316b11d44e3199ed8f66ab07a981dedf2481ecc1ce7');
INSERT INTO public.portfolios VALUES ('2026-03-03 12:05:00+00', 'PART', 'requirement', 'balance_order', '\x2e8d6574b5717860c61e655b40376932ae23625efcbb4ba5988c576a37f49da6');
INSERT INTO public.portfolios VALUES ('2026-03-03 12:05:00+00', 'PART', 'requirement', 'cns', '\xa68c49db9fdb254eb217b4a9958293a5ff42768d56db3a7a711109a93f305873');
INSERT INTO public.portfolios VALUES ('2026-03-03 12:05:00+00', 'PART', 'requirement', 'sft', '\x98a559dfb77cc3536945138e6c88c1b3c0a82a698f502ecc1a34b6cb7940f2fa');
INSERT INTO public.portfolios VALUES ('2026-03-03 15:00:00+00', 'AGNT', 'requirement', 'balance_order', '\x128db879f093222ef8f36ced646b2e724e078d93833439c7e1734e76359bcc8d');
INSERT INTO public.portfolios VALUES ('2026-03-03 15:00:00+00', 'AGNT', 'requirement', 'cns', '\xf94041179e230077464f8316b11d44e3199ed8f66ab07a981dedf2481ecc1ce7');
INSERT INTO public.portfolios VALUES ('2026-03-03 15:00:00+00', 'PART', 'requirement', 'balance_order', '\x2e8d6574b5717860c61e655b40376932ae23625efcbb4ba5988c576a37f49da6');
INSERT INTO public.portfolios VALUES ('2026-03-03 15:00:00+00', 'PART', 'requirement', 'cns', '\xa68c49db9fdb254eb217b4a9958293a5ff42768d56db3a7a711109a93f305873');
INSERT INTO public.portfolios VALUES ('2026-03-03 15:00:00+00', 'PART', 'requirement', 'sft', '\x98a559dfb77cc3536945138e6c88c1b3c0a82a698f502ecc1a34b6cb7940f2fa');
INSERT INTO public.portfolios VALUES ('2026-03-03 17:00:00+00', 'AGNT', 'slice', 'balance_order', '\x128db879f093222ef8f36ced646b2e724e078d93833439c7e1734e76359bcc8d');
INSERT INTO public.portfolios VALUES ('2026-03-03 17:00:00+00', 'AGNT', 'slice', 'cns', '\xf94041179e230077464f8316b11d44e3199ed8f66ab07a981dedf2481ecc1ce7');
INSERT INTO public.portfolios VALUES ('2026-03-03 17:00:00+00', 'PART', 'slice', 'balance_order', '\x2e8d6574b5717860c61e655b40376932ae23625efcbb4ba5988c576a37f49da6');
INSERT INTO public.portfolios VALUES ('2026-03-03 17:00:00+00', 'PART', 'slice', 'cns', '\xa68c49db9fdb254eb217b4a9958293a5ff42768d56db3a7a711109a93f305873');
INSERT INTO public.portfolios VALUES ('2026-03-03 17:00:00+00', 'PART', 'slice', 'sft', '\x98a559dfb77cc3536945138e6c88c1b3c0a82a698f502ecc1a34b6cb7940f2fa');
INSERT INTO public.portfolios VALUES ('2026-03-03 20:00:00+00', 'AGNT', 'slice', 'balance_order', '\x128db879f093222ef8f36ced646b2e724e078d93833439c7e1734e76359bcc8d');
INSERT INTO public.portfolios VALUES ('2026-03-03 20:00:00+00', 'AGNT', 'slice', 'cns', '\xf94041179e230077464f8316b11d44e3199ed8f66ab07a981dedf2481ecc1ce7');
INSERT INTO public.portfolios VALUES ('2026-03-03 20:00:00+00', 'PART', 'slice', 'balance_order', '\x2e8d6574b5717860c61e655b40376932ae23625efcbb4ba5988c576a37f49da6');
INSERT INTO public.portfolios VALUES ('2026-03-03 20:00:00+00', 'PART', 'slice', 'cns', '\xa68c49db9fdb254eb217b4a9958293a5ff42768d56db3a7a711109a93f305873');
INSERT INTO public.portfolios VALUES ('2026-03-03 20:00:00+00', 'PART', 'slice', 'sft', '\x98a559dfb77cc3536945138e6c88c1b3c0a82a698f502ecc1a34b6cb7940f2fa');


INSERT INTO public.positions VALUES ('2026-03-02', '99ABC0103', 48500000000, '{AGNT,PART}', '{-40,40}', '{1,1}', '{-194000,194000}');
INSERT INTO public.positions VALUES ('2026-03-03', '99ABC0103', 48500000000, '{AGNT,CLOSEOUT,PART}', '{-150140,100000,50140}', '{2,1,2}', '{-728179000,485000000,243179000}');


INSERT INTO public.quotes VALUES ('99ABC0103', 70000000000, '2026-03-02 15:00:00+00');


INSERT INTO public.rejects OVERRIDING SYSTEM VALUE VALUES (1, '2026-03-02', 12, 'etf_decisions.csv', 2, 'NOT_PENDED', 'order_id "WAITING": this agent has no order with that id; check it against the notice');
INSERT INTO public.rejects OVERRIDING SYSTEM VALUE VALUES (2, '2026-03-02', 13, 'trades.csv', 2, 'DUPLICATE_ID', 'trade_id "T1": this source already has a trade with that id and other terms on 2026-03-02; use a new id, and reverse the first if it was wrong');


INSERT INTO public.requirements VALUES ('2026-03-02', 'AGNT', '2026-03-02 15:00:00+00', false, true, 2, 5, 97000, 5000, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"date": "2026-03-02", "total": "250000.00", "member": "AGNT", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "970.00", "backtesting": "0.00", "mark_to_market": "50.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "560.03", "class": "illiquid", "gross": "4850.00", "charge": "0.00", "impact": "1.91"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "4850.00", "charge": "970.00", "positions": 1}], "positions": 1, "volatility": "970.00", "market_value": "-4850.00", "contract_value": "-4800.00", "mark_to_market": "50.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "99ABC0103", "value": "-4850.00", "amount": "970.00", "symbol": "ABC", "quantity": -100}], "mark_to_market": [{"book": "cns", "cusip": "99ABC0103", "value": "-4850.00", "amount": "50.00", "symbol": "ABC", "quantity": -100}]}, "warnings": [{"code": "short_history", "cusip": "99ABC0103", "symbol": "ABC", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-25"}], "volatility": "970.00", "mark_to_market": "50.00"}}');
INSERT INTO public.requirements VALUES ('2026-03-02', 'PART', '2026-03-02 15:00:00+00', false, true, 2, 5, 97000, 0, 0, 0, 0, 0, 0, 0, 100000, 0, 25000000, 30000000, '{"date": "2026-03-02", "total": "250000.00", "member": "PART", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "1000.00", "coverage": "0.00", "volatility": "970.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "reasons": {"special": "top-secret"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "560.03", "class": "illiquid", "gross": "4850.00", "charge": "0.00", "impact": "1.91"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "4850.00", "charge": "970.00", "positions": 1}], "positions": 1, "volatility": "970.00", "market_value": "4850.00", "contract_value": "4800.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "99ABC0103", "value": "4850.00", "amount": "970.00", "symbol": "ABC", "quantity": 100}]}, "warnings": [{"code": "short_history", "cusip": "99ABC0103", "symbol": "ABC", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-25"}], "volatility": "970.00", "mark_to_market": "0.00"}}');
INSERT INTO public.requirements VALUES ('2026-03-03', 'AGNT', '2026-03-03 12:05:00+00', true, false, 2, 5, 145731800, 0, 9700, 0, 6880764, 0, 0, 0, 0, 0, 152622264, NULL, '{"mrd": {"days": 1, "charge": "68807.64", "volatility_rise": "45871.76", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "1526222.64", "member": "AGNT", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "68807.64", "fails": "97.00", "special": "0.00", "coverage": "0.00", "volatility": "1457318.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "840828.68", "class": "illiquid", "gross": "7281790.00", "charge": "0.00", "impact": "111155.82"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "7281790.00", "charge": "1456358.00", "positions": 1}], "positions": 1, "volatility": "1456358.00", "market_value": "-7281790.00", "contract_value": "-8431740.00", "mark_to_market": "0.00"}, {"mla": {"charge": "0.00", "groups": [{"v1": "554.26", "class": "illiquid", "gross": "4800.00", "charge": "0.00", "impact": "1.88"}], "scaling": 1}, "book": "balance_order", "haircuts": [{"class": "illiquid", "gross": "4800.00", "charge": "960.00", "positions": 1}], "positions": 1, "volatility": "960.00", "market_value": "-4800.00", "contract_value": "-4800.00", "mark_to_market": "0.00"}], "fails": "97.00", "drivers": {"fails": [{"age": 1, "book": "cns", "cusip": "99ABC0103", "value": "-1940.00", "amount": "97.00", "symbol": "ABC", "quantity": -40}], "volatility": [{"book": "cns", "cusip": "99ABC0103", "value": "-7281790.00", "amount": "1456358.00", "symbol": "ABC", "quantity": -150140}, {"book": "balance_order", "cusip": "99XYZ0103", "value": "-4800.00", "amount": "960.00", "quantity": -100}]}, "warnings": [{"code": "stale_price", "cusip": "99ABC0103", "symbol": "ABC", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "99ABC0103", "symbol": "ABC", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "missing_price", "cusip": "99XYZ0103", "message": "there is no close, so it is valued at 48.00, a contract''s price, and takes the illiquid haircut; add its closes from 2025-02-26"}], "fail_bands": [{"rate": "0.05", "value": "1940.00", "charge": "97.00", "oldest": 1, "youngest": 1, "positions": 1}], "volatility": "1457318.00", "mark_to_market": "0.00"}}');
INSERT INTO public.requirements VALUES ('2026-03-03', 'AGNT', '2026-03-03 15:00:00+00', false, true, 2, 5, 145731800, 0, 9700, 0, 6880764, 0, 0, 0, 0, 0, 152622264, 0, '{"mrd": {"days": 1, "charge": "68807.64", "volatility_rise": "45871.76", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "1526222.64", "member": "AGNT", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "68807.64", "fails": "97.00", "special": "0.00", "coverage": "0.00", "volatility": "1457318.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "840828.68", "class": "illiquid", "gross": "7281790.00", "charge": "0.00", "impact": "111155.82"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "7281790.00", "charge": "1456358.00", "positions": 1}], "positions": 1, "volatility": "1456358.00", "market_value": "-7281790.00", "contract_value": "-8431740.00", "mark_to_market": "0.00"}, {"mla": {"charge": "0.00", "groups": [{"v1": "554.26", "class": "illiquid", "gross": "4800.00", "charge": "0.00", "impact": "1.88"}], "scaling": 1}, "book": "balance_order", "haircuts": [{"class": "illiquid", "gross": "4800.00", "charge": "960.00", "positions": 1}], "positions": 1, "volatility": "960.00", "market_value": "-4800.00", "contract_value": "-4800.00", "mark_to_market": "0.00"}], "fails": "97.00", "drivers": {"fails": [{"age": 1, "book": "cns", "cusip": "99ABC0103", "value": "-1940.00", "amount": "97.00", "symbol": "ABC", "quantity": -40}], "volatility": [{"book": "cns", "cusip": "99ABC0103", "value": "-7281790.00", "amount": "1456358.00", "symbol": "ABC", "quantity": -150140}, {"book": "balance_order", "cusip": "99XYZ0103", "value": "-4800.00", "amount": "960.00", "quantity": -100}]}, "warnings": [{"code": "stale_price", "cusip": "99ABC0103", "symbol": "ABC", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "99ABC0103", "symbol": "ABC", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "missing_price", "cusip": "99XYZ0103", "message": "there is no close, so it is valued at 48.00, a contract''s price, and takes the illiquid haircut; add its closes from 2025-02-26"}], "fail_bands": [{"rate": "0.05", "value": "1940.00", "charge": "97.00", "oldest": 1, "youngest": 1, "positions": 1}], "volatility": "1457318.00", "mark_to_market": "0.00"}}');
INSERT INTO public.requirements VALUES ('2026-03-03', 'PART', '2026-03-03 15:00:00+00', false, true, 2, 5, 48741500, 0, 0, 0, 2298292, 0, 0, 0, 100000, 0, 51139792, 30000000, '{"mrd": {"days": 1, "charge": "22982.92", "volatility_rise": "15321.95", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "511397.92", "member": "PART", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "22982.92", "fails": "0.00", "special": "1000.00", "coverage": "0.00", "volatility": "487415.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "reasons": {"special": "top-secret"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "280798.92", "class": "illiquid", "gross": "2431790.00", "charge": "0.00", "impact": "21451.82"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "2431790.00", "charge": "486358.00", "positions": 1}], "positions": 1, "volatility": "486358.00", "market_value": "2431790.00", "contract_value": "2431740.00", "mark_to_market": "0.00"}, {"mla": {"charge": "0.00", "groups": [{"v1": "554.26", "class": "illiquid", "gross": "4800.00", "charge": "0.00", "impact": "1.88"}], "scaling": 1}, "book": "balance_order", "haircuts": [{"class": "illiquid", "gross": "4800.00", "charge": "960.00", "positions": 1}], "positions": 1, "volatility": "960.00", "market_value": "4800.00", "contract_value": "4800.00", "mark_to_market": "0.00"}, {"mla": {"charge": "0.00", "groups": [{"v1": "56.00", "class": "illiquid", "gross": "485.00", "charge": "0.00", "impact": "0.06"}], "scaling": 1}, "book": "sft", "haircuts": [{"class": "illiquid", "gross": "485.00", "charge": "97.00", "positions": 1}], "positions": 1, "volatility": "97.00", "market_value": "485.00", "contract_value": "485.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "99ABC0103", "value": "2431790.00", "amount": "486358.00", "symbol": "ABC", "quantity": 50140}, {"book": "balance_order", "cusip": "99XYZ0103", "value": "4800.00", "amount": "960.00", "quantity": 100}, {"book": "sft", "cusip": "99ABC0103", "value": "485.00", "amount": "97.00", "symbol": "ABC", "quantity": 10}]}, "combined": {"charge": "0.00", "groups": [{"v1": "281409.18", "class": "illiquid", "gross": "2437075.00", "charge": "0.00", "impact": "21521.79"}], "scaling": 1}, "warnings": [{"code": "stale_price", "cusip": "99ABC0103", "symbol": "ABC", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "99ABC0103", "symbol": "ABC", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "missing_price", "cusip": "99XYZ0103", "message": "there is no close, so it is valued at 48.00, a contract''s price, and takes the illiquid haircut; add its closes from 2025-02-26"}], "volatility": "487415.00", "mark_to_market": "0.00"}}');
INSERT INTO public.requirements VALUES ('2026-03-03', 'PART', '2026-03-03 12:05:00+00', true, false, 2, 5, 48741500, 0, 0, 0, 2298292, 0, 0, 0, 100000, 0, 51139792, NULL, '{"mrd": {"days": 1, "charge": "22982.92", "volatility_rise": "15321.95", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "511397.92", "member": "PART", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "22982.92", "fails": "0.00", "special": "1000.00", "coverage": "0.00", "volatility": "487415.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "reasons": {"special": "top-secret"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "280798.92", "class": "illiquid", "gross": "2431790.00", "charge": "0.00", "impact": "21451.82"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "2431790.00", "charge": "486358.00", "positions": 1}], "positions": 1, "volatility": "486358.00", "market_value": "2431790.00", "contract_value": "2431740.00", "mark_to_market": "0.00"}, {"mla": {"charge": "0.00", "groups": [{"v1": "554.26", "class": "illiquid", "gross": "4800.00", "charge": "0.00", "impact": "1.88"}], "scaling": 1}, "book": "balance_order", "haircuts": [{"class": "illiquid", "gross": "4800.00", "charge": "960.00", "positions": 1}], "positions": 1, "volatility": "960.00", "market_value": "4800.00", "contract_value": "4800.00", "mark_to_market": "0.00"}, {"mla": {"charge": "0.00", "groups": [{"v1": "56.00", "class": "illiquid", "gross": "485.00", "charge": "0.00", "impact": "0.06"}], "scaling": 1}, "book": "sft", "haircuts": [{"class": "illiquid", "gross": "485.00", "charge": "97.00", "positions": 1}], "positions": 1, "volatility": "97.00", "market_value": "485.00", "contract_value": "485.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "99ABC0103", "value": "2431790.00", "amount": "486358.00", "symbol": "ABC", "quantity": 50140}, {"book": "balance_order", "cusip": "99XYZ0103", "value": "4800.00", "amount": "960.00", "quantity": 100}, {"book": "sft", "cusip": "99ABC0103", "value": "485.00", "amount": "97.00", "symbol": "ABC", "quantity": 10}]}, "combined": {"charge": "0.00", "groups": [{"v1": "281409.18", "class": "illiquid", "gross": "2437075.00", "charge": "0.00", "impact": "21521.79"}], "scaling": 1}, "warnings": [{"code": "stale_price", "cusip": "99ABC0103", "symbol": "ABC", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "99ABC0103", "symbol": "ABC", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "missing_price", "cusip": "99XYZ0103", "message": "there is no close, so it is valued at 48.00, a contract''s price, and takes the illiquid haircut; add its closes from 2025-02-26"}], "volatility": "487415.00", "mark_to_market": "0.00"}}');


INSERT INTO public.schema_versions VALUES (1, 0, true, '2026-12-21 11:56:32.766317');
INSERT INTO public.schema_versions VALUES (2, 1, true, '2026-12-21 11:56:32.802436');
INSERT INTO public.schema_versions VALUES (3, 2, true, '2026-12-21 11:56:32.899923');
INSERT INTO public.schema_versions VALUES (4, 3, true, '2026-12-21 11:56:32.90654');
INSERT INTO public.schema_versions VALUES (5, 4, true, '2026-12-21 11:56:32.919902');
INSERT INTO public.schema_versions VALUES (6, 5, true, '2026-12-21 11:56:32.937925');
INSERT INTO public.schema_versions VALUES (7, 6, true, '2026-12-21 11:56:32.950934');
INSERT INTO public.schema_versions VALUES (8, 7, true, '2026-12-21 11:56:32.958185');
INSERT INTO public.schema_versions VALUES (9, 8, true, '2026-12-21 11:56:32.994128');
INSERT INTO public.schema_versions VALUES (10, 9, true, '2026-12-21 11:56:32.997515');


INSERT INTO public.securities VALUES ('99ABC0103', 'ABC', '', 'etf', 'cns', 0, false, false, '', NULL, 'AGNT', 50000, false, '');
INSERT INTO public.securities VALUES ('99XYZ0103', '', '', 'equity', 'balance_order', 0, false, false, '', NULL, '', 0, false, '');
INSERT INTO public.securities VALUES ('99CORP102', '', '', 'corporate_bond', 'cns', 0, false, false, '', NULL, '', 0, false, '');


INSERT INTO public.sessions VALUES ('\x6d7eb32ba14e7aee885b48184a64c8e32d48240f7e5c23eb8275475c69347352', 'link', 1, '2026-12-21 12:56:33.116695+00');


INSERT INTO public.set_charges OVERRIDING SYSTEM VALUE VALUES (1, 'PART', 'special', NULL, 100000, 'top-secret', '2026-03-02 15:00:00+00');


INSERT INTO public.settings OVERRIDING SYSTEM VALUE VALUES (1, '2026-03-02 05:00:00+00', '# Novate is not affiliated with DTCC, and the figures marked "assumed" are not NSCC''s.
#
# Each setting says where its default comes from:
#   filing     stated in the NSCC rule filing with that SEC file number
#   rulebook   taken from NSCC''s rules or DTCC''s member guides, 2023-24 editions
#   assumed    Novate''s own choice, where NSCC publishes none
#
# A rules.toml needs only the settings that differ. Times are New York time.

[calendar]

# Further days on which the exchange is shut. They still settle, unless listed
# below too.
no_trading = []  # rulebook

# Further days on which nothing settles, beyond NYSE and Federal Reserve
# holidays.
no_settlement = []  # assumed

[times]

# The CNS day cycle makes its first pass.
day_cycle_open = "06:30"  # filing SR-NSCC-2019-002

# The last moment at which a trade can arrive and still settle that day.
same_day_cutoff = "11:30"  # filing SR-NSCC-2017-019

# The CNS day cycle ends. What is undelivered by then fails.
day_cycle_close = "15:10"  # filing SR-NSCC-2019-002

# A replay learns the day''s closing prices.
market_close = "16:00"  # assumed

# Open positions are marked to market, and members pay or collect.
money_settlement = "16:30"  # rulebook

# The end-of-day bond comparison runs. Later submissions wait for the next day.
comparison_cutoff = "20:00"  # rulebook

# The CNS night cycle runs, on the business day before a settlement day.
night_cycle = "20:30"  # filing SR-NSCC-2019-002

# The intraday ETF cycle opens.
etf_open = "00:30"  # filing SR-NSCC-2017-019

# The intraday ETF cycle closes, and the primary one opens.
etf_primary_open = "14:00"  # filing SR-NSCC-2017-019

# The primary ETF cycle closes. Orders are held until the next one opens.
etf_primary_close = "20:00"  # filing SR-NSCC-2017-019

# The supplemental ETF cycle opens.
etf_supplemental_open = "21:00"  # filing SR-NSCC-2017-019

# The supplemental ETF cycle closes, and pended orders expire.
etf_close = "23:30"  # filing SR-NSCC-2017-019

# Each member''s Clearing Fund requirement is published.
margin_publish = "07:05"  # filing SR-NSCC-2017-019

# Deficits are due. That the requirement is computed again then is assumed.
margin_due = "10:00"  # filing SR-NSCC-2017-019

# The time between intraday mark-to-market checks, from then until the market
# closes.
intraday_every = "15m"  # rulebook

# Portfolios are kept for the intraday backtest.
slices = ["12:00", "15:00"]  # assumed

# Consolidated Trade Summaries go out. One more always ends the day.
summaries = ["11:45", "21:00"]  # rulebook

[trades]

# Most settlement days from trade to settlement. The filing''s limit is for debt,
# in business days.
max_settlement_days = 50  # filing SR-NSCC-2015-005

# Most calendar days from a trade date to its submission, or 0 for no limit.
# Older trade dates can be archived.
max_age_days = 0  # assumed

[comparison]

# How far the two sides'' amounts may differ on receipt, in dollars.
tolerance = 2.00  # filing SR-NSCC-2015-005

# Above this seller''s amount, that tolerance grows in proportion.
tolerance_up_to = 1000000.00  # filing SR-NSCC-2015-005

# How far they may differ in the end-of-day run.
end_of_day_tolerance = 10.00  # filing SR-NSCC-2015-005

# Above this seller''s amount, that tolerance grows in proportion.
end_of_day_tolerance_up_to = 250000.00  # filing SR-NSCC-2015-005

# Business days after the day of submission at whose end an uncompared
# submission is deleted.
open_days = 2  # rulebook

[etf]

# An order is pended when its price is this far from the ETF''s close, as a
# fraction of the close.
threshold = 0.98  # filing SR-NSCC-2017-019

# An ETF that closed below this takes low_price_threshold.
low_price = 3.00  # filing SR-NSCC-2017-019

# The threshold for those ETFs.
low_price_threshold = 0.98  # filing SR-NSCC-2017-019

[cns]

# Seeds the day cycle''s draw among longs of one age. A live installation keeps
# its own secret.
seed = "replay"  # assumed

# Every short can deliver, and holdings are not tracked. A replay with no
# holdings file turns this on.
assume_delivery = false  # assumed

[margin]

# No requirement is lower than this.
minimum = 250000.00  # rulebook

# Caps the multiplier of the excess capital premium. 0 lifts the cap, as before
# 2023.
ecp_cap = 2  # rulebook

[margin.haircut]

# On a long in an equity that the member''s own family issued.
family_equity = 1  # rulebook

# On a long in a bond or unit trust of the member''s own family.
family_debt = 0.8  # rulebook

# On a security that is marked illiquid or has too short a history. The rulebook
# says at least 0.1.
illiquid = 0.2  # assumed

# The illiquid haircut takes a price as at least this.
least_price = 0.01  # rulebook

# On a unit trust. The rulebook says at least 0.02.
uit = 0.04  # assumed

# On a corporate bond. The rulebook says at least 0.02.
corporate_bond = 0.04  # assumed

# On a municipal bond. The rulebook says at least 0.02.
municipal_bond = 0.04  # assumed

[margin.var]

# The daily returns in the window.
returns = 253  # rulebook

# In the EWMA measure, each day weighs this much of the next.
decay = 0.97  # assumed

# Standard deviations covered. 2.65 is the 99% point of a Student-t with four
# degrees of freedom.
multiple = 2.65  # assumed

# The margin period of risk: the trading days that a close-out takes.
days = 3  # filing SR-NSCC-2023-011

[margin.capitalisation]

# An equity is micro-cap below this, or when its capitalisation is unknown.
small = 300000000.00  # filing SR-NSCC-2023-011

# It is mid-cap from this.
mid = 2000000000.00  # filing SR-NSCC-2023-011

# It is large-cap from this.
large = 10000000000.00  # filing SR-NSCC-2023-011

[margin.bid_ask]

# Basis points on a large-cap equity.
large = 5  # assumed

# Basis points on a mid-cap equity.
mid = 5  # assumed

# Basis points on a small-cap equity.
small = 12.3  # assumed

# Basis points on a micro-cap equity.
micro = 23.1  # assumed

# Basis points on an ETF.
etf = 1.5  # assumed

[margin.floor]

# The floor''s share of the difference between longs and shorts.
directional = 0.04  # assumed

# Its share of the lesser of the two.
balanced = 0.01  # assumed

[margin.gap]

# The share charged of the largest position that is not diversified.
largest = 0.1  # assumed

# The share charged of the second largest.
second = 0.05  # assumed

# The charge applies when those two are more than this share of longs plus
# shorts.
threshold = 0.1  # assumed

[margin.fails]

# A fail up to this many days old takes first_rate.
first_age = 4  # assumed

# The share of its market value that such a fail is charged.
first_rate = 0.05  # assumed

# An older fail, up to this age, takes second_rate.
second_age = 10  # assumed

# The share for those.
second_rate = 0.15  # assumed

# An older fail, up to this age, takes third_rate.
third_age = 20  # assumed

# The share for those.
third_rate = 0.2  # assumed

# The share for any fail older still.
last_rate = 1  # assumed

[margin.mla]

# The share of a day''s volume that the house could trade in a close-out.
participation = 0.1  # assumed

# Market impact is charged where it passes this share of the one-day volatility
# charge.
threshold = 0.4  # filing SR-NSCC-2023-011

# The share of that excess which is charged.
proportion = 1  # assumed

# The charge is scaled down once impact is more than this many times the one-day
# volatility charge.
scaling_ratio = 2  # assumed

# The cost of creating or redeeming an ETF in kind, as a share of its value.
creation_cost = 0.001  # assumed

[margin.mla.coefficient]

# The impact coefficient of large-cap equities.
large = 0.01  # assumed

# The impact coefficient of mid-cap equities.
mid = 0.013  # assumed

# The impact coefficient of small-cap equities.
small = 0.017  # assumed

# The impact coefficient of micro-cap equities.
micro = 0.025  # assumed

# The impact coefficient of Treasury ETFs.
treasury = 0.004  # assumed

# The impact coefficient of ETFs with no subgroup.
other_etf = 0.01  # assumed

# The impact coefficient of illiquid securities.
illiquid = 0.04  # assumed

# The impact coefficient of unit trusts.
uit = 0.005  # assumed

# The impact coefficient of municipal bonds.
municipal_bond = 0.003  # assumed

# The impact coefficient of corporate bonds.
corporate_bond = 0.004  # assumed

[margin.mla.adv]

# An equity''s average daily volume is taken over this many of the window''s last
# days.
days = 20  # assumed

# Dollars a day for an equity with no volume on those days.
unknown = 1000000.00  # assumed

# Dollars a day for illiquid securities as a group.
illiquid = 500000000.00  # assumed

# Dollars a day for unit trusts.
uit = 100000000.00  # assumed

# Dollars a day for municipal bonds.
municipal_bond = 10000000000.00  # assumed

# Dollars a day for corporate bonds.
corporate_bond = 30000000000.00  # assumed

[margin.mrd]

# The daily rises that the differential averages.
days = 100  # filing SR-NSCC-2016-803

# Each rise weighs this much of the next day''s.
decay = 0.97  # assumed

# Multiplies the average rise.
multiple = 1.5  # assumed

[margin.coverage]

# The peak deficiencies that the coverage component averages.
days = 100  # filing SR-NSCC-2016-803

# Each peak weighs this much of the next day''s.
decay = 0.97  # assumed

# A day''s peak is the largest deficiency of this many observations, ending with
# its own.
peak_days = 10  # filing SR-NSCC-2016-803

[margin.backtesting]

# A member is charged when a smaller share of its observations was covered.
target = 0.99  # filing SR-NSCC-2016-803

# How far back the review looks.
months = 12  # filing SR-NSCC-2016-803

# The review is on the first business day on or after this day of the month.
notice_day = 25  # filing SR-NSCC-2016-803

# The regular charge is the deficiency of this rank, from the largest.
rank = 3  # rulebook

# The same for the intraday charge, which has two observations a day.
intraday_rank = 5  # filing SR-NSCC-2016-803

[margin.intraday]

# A member is called when its exposure reaches this share of its volatility
# charge.
threshold = 0.8  # filing SR-NSCC-2016-803

# No call is made for less.
minimum = 10000.00  # assumed

# The time that a member has to meet a call.
pay_within = "1h"  # rulebook

[liquidity]

# Credit lines and other cash that the house has beside members'' deposits.
other_resources = 0.00  # assumed

[off_market]

# How far a contract''s price must be from the latest price, as a fraction of
# that.
distance = 0.1  # assumed

# What such contracts between two members must come to more than, in dollars.
amount = 1000000.00  # filing SR-NSCC-2016-803

[default]

# A defaulter''s portfolio is valued at the close of this many trading days.
liquidation_days = 3  # assumed

# What the house itself bears of each loss, before the members do.
corporate_contribution = 0.00  # rulebook

# Members share a loss by their mean requirement over this many business days.
lookback_days = 70  # rulebook
');
INSERT INTO public.settings OVERRIDING SYSTEM VALUE VALUES (2, '2026-03-02 15:00:00+00', '# Novate is not affiliated with DTCC, and the figures marked "assumed" are not NSCC''s.
#
# Each setting says where its default comes from:
#   filing     stated in the NSCC rule filing with that SEC file number
#   rulebook   taken from NSCC''s rules or DTCC''s member guides, 2023-24 editions
#   assumed    Novate''s own choice, where NSCC publishes none
#
# A rules.toml needs only the settings that differ. Times are New York time.

[calendar]

# Further days on which the exchange is shut. They still settle, unless listed
# below too.
no_trading = []  # rulebook

# Further days on which nothing settles, beyond NYSE and Federal Reserve
# holidays.
no_settlement = []  # assumed

[times]

# The CNS day cycle makes its first pass.
day_cycle_open = "06:30"  # filing SR-NSCC-2019-002

# The last moment at which a trade can arrive and still settle that day.
same_day_cutoff = "11:30"  # filing SR-NSCC-2017-019

# The CNS day cycle ends. What is undelivered by then fails.
day_cycle_close = "15:10"  # filing SR-NSCC-2019-002

# A replay learns the day''s closing prices.
market_close = "16:00"  # assumed

# Open positions are marked to market, and members pay or collect.
money_settlement = "16:30"  # rulebook

# The end-of-day bond comparison runs. Later submissions wait for the next day.
comparison_cutoff = "20:00"  # rulebook

# The CNS night cycle runs, on the business day before a settlement day.
night_cycle = "20:30"  # filing SR-NSCC-2019-002

# The intraday ETF cycle opens.
etf_open = "00:30"  # filing SR-NSCC-2017-019

# The intraday ETF cycle closes, and the primary one opens.
etf_primary_open = "14:00"  # filing SR-NSCC-2017-019

# The primary ETF cycle closes. Orders are held until the next one opens.
etf_primary_close = "20:00"  # filing SR-NSCC-2017-019

# The supplemental ETF cycle opens.
etf_supplemental_open = "21:00"  # filing SR-NSCC-2017-019

# The supplemental ETF cycle closes, and pended orders expire.
etf_close = "23:30"  # filing SR-NSCC-2017-019

# Each member''s Clearing Fund requirement is published.
margin_publish = "07:05"  # filing SR-NSCC-2017-019

# Deficits are due. That the requirement is computed again then is assumed.
margin_due = "10:00"  # filing SR-NSCC-2017-019

# The time between intraday mark-to-market checks, from then until the market
# closes.
intraday_every = "15m"  # rulebook

# Portfolios are kept for the intraday backtest.
slices = ["12:00", "15:00"]  # assumed

# Consolidated Trade Summaries go out. One more always ends the day.
summaries = ["11:45", "21:00"]  # rulebook

[trades]

# Most settlement days from trade to settlement. The filing''s limit is for debt,
# in business days.
max_settlement_days = 50  # filing SR-NSCC-2015-005

# Most calendar days from a trade date to its submission, or 0 for no limit.
# Older trade dates can be archived.
max_age_days = 0  # assumed

[comparison]

# How far the two sides'' amounts may differ on receipt, in dollars.
tolerance = 2.00  # filing SR-NSCC-2015-005

# Above this seller''s amount, that tolerance grows in proportion.
tolerance_up_to = 1000000.00  # filing SR-NSCC-2015-005

# How far they may differ in the end-of-day run.
end_of_day_tolerance = 10.00  # filing SR-NSCC-2015-005

# Above this seller''s amount, that tolerance grows in proportion.
end_of_day_tolerance_up_to = 250000.00  # filing SR-NSCC-2015-005

# Business days after the day of submission at whose end an uncompared
# submission is deleted.
open_days = 2  # rulebook

[etf]

# An order is pended when its price is this far from the ETF''s close, as a
# fraction of the close.
threshold = 0.98  # filing SR-NSCC-2017-019

# An ETF that closed below this takes low_price_threshold.
low_price = 3.00  # filing SR-NSCC-2017-019

# The threshold for those ETFs.
low_price_threshold = 0.98  # filing SR-NSCC-2017-019

[cns]

# Seeds the day cycle''s draw among longs of one age. A live installation keeps
# its own secret.
seed = "top-secret"  # changed from "replay" (assumed)

# Every short can deliver, and holdings are not tracked. A replay with no
# holdings file turns this on.
assume_delivery = false  # assumed

[margin]

# No requirement is lower than this.
minimum = 250000.00  # rulebook

# Caps the multiplier of the excess capital premium. 0 lifts the cap, as before
# 2023.
ecp_cap = 2  # rulebook

[margin.haircut]

# On a long in an equity that the member''s own family issued.
family_equity = 1  # rulebook

# On a long in a bond or unit trust of the member''s own family.
family_debt = 0.8  # rulebook

# On a security that is marked illiquid or has too short a history. The rulebook
# says at least 0.1.
illiquid = 0.2  # assumed

# The illiquid haircut takes a price as at least this.
least_price = 0.01  # rulebook

# On a unit trust. The rulebook says at least 0.02.
uit = 0.04  # assumed

# On a corporate bond. The rulebook says at least 0.02.
corporate_bond = 0.04  # assumed

# On a municipal bond. The rulebook says at least 0.02.
municipal_bond = 0.04  # assumed

[margin.var]

# The daily returns in the window.
returns = 253  # rulebook

# In the EWMA measure, each day weighs this much of the next.
decay = 0.97  # assumed

# Standard deviations covered. 2.65 is the 99% point of a Student-t with four
# degrees of freedom.
multiple = 2.65  # assumed

# The margin period of risk: the trading days that a close-out takes.
days = 3  # filing SR-NSCC-2023-011

[margin.capitalisation]

# An equity is micro-cap below this, or when its capitalisation is unknown.
small = 300000000.00  # filing SR-NSCC-2023-011

# It is mid-cap from this.
mid = 2000000000.00  # filing SR-NSCC-2023-011

# It is large-cap from this.
large = 10000000000.00  # filing SR-NSCC-2023-011

[margin.bid_ask]

# Basis points on a large-cap equity.
large = 5  # assumed

# Basis points on a mid-cap equity.
mid = 5  # assumed

# Basis points on a small-cap equity.
small = 12.3  # assumed

# Basis points on a micro-cap equity.
micro = 23.1  # assumed

# Basis points on an ETF.
etf = 1.5  # assumed

[margin.floor]

# The floor''s share of the difference between longs and shorts.
directional = 0.04  # assumed

# Its share of the lesser of the two.
balanced = 0.01  # assumed

[margin.gap]

# The share charged of the largest position that is not diversified.
largest = 0.1  # assumed

# The share charged of the second largest.
second = 0.05  # assumed

# The charge applies when those two are more than this share of longs plus
# shorts.
threshold = 0.1  # assumed

[margin.fails]

# A fail up to this many days old takes first_rate.
first_age = 4  # assumed

# The share of its market value that such a fail is charged.
first_rate = 0.05  # assumed

# An older fail, up to this age, takes second_rate.
second_age = 10  # assumed

# The share for those.
second_rate = 0.15  # assumed

# An older fail, up to this age, takes third_rate.
third_age = 20  # assumed

# The share for those.
third_rate = 0.2  # assumed

# The share for any fail older still.
last_rate = 1  # assumed

[margin.mla]

# The share of a day''s volume that the house could trade in a close-out.
participation = 0.1  # assumed

# Market impact is charged where it passes this share of the one-day volatility
# charge.
threshold = 0.4  # filing SR-NSCC-2023-011

# The share of that excess which is charged.
proportion = 1  # assumed

# The charge is scaled down once impact is more than this many times the one-day
# volatility charge.
scaling_ratio = 2  # assumed

# The cost of creating or redeeming an ETF in kind, as a share of its value.
creation_cost = 0.001  # assumed

[margin.mla.coefficient]

# The impact coefficient of large-cap equities.
large = 0.01  # assumed

# The impact coefficient of mid-cap equities.
mid = 0.013  # assumed

# The impact coefficient of small-cap equities.
small = 0.017  # assumed

# The impact coefficient of micro-cap equities.
micro = 0.025  # assumed

# The impact coefficient of Treasury ETFs.
treasury = 0.004  # assumed

# The impact coefficient of ETFs with no subgroup.
other_etf = 0.01  # assumed

# The impact coefficient of illiquid securities.
illiquid = 0.04  # assumed

# The impact coefficient of unit trusts.
uit = 0.005  # assumed

# The impact coefficient of municipal bonds.
municipal_bond = 0.003  # assumed

# The impact coefficient of corporate bonds.
corporate_bond = 0.004  # assumed

[margin.mla.adv]

# An equity''s average daily volume is taken over this many of the window''s last
# days.
days = 20  # assumed

# Dollars a day for an equity with no volume on those days.
unknown = 1000000.00  # assumed

# Dollars a day for illiquid securities as a group.
illiquid = 500000000.00  # assumed

# Dollars a day for unit trusts.
uit = 100000000.00  # assumed

# Dollars a day for municipal bonds.
municipal_bond = 10000000000.00  # assumed

# Dollars a day for corporate bonds.
corporate_bond = 30000000000.00  # assumed

[margin.mrd]

# The daily rises that the differential averages.
days = 100  # filing SR-NSCC-2016-803

# Each rise weighs this much of the next day''s.
decay = 0.97  # assumed

# Multiplies the average rise.
multiple = 1.5  # assumed

[margin.coverage]

# The peak deficiencies that the coverage component averages.
days = 100  # filing SR-NSCC-2016-803

# Each peak weighs this much of the next day''s.
decay = 0.97  # assumed

# A day''s peak is the largest deficiency of this many observations, ending with
# its own.
peak_days = 10  # filing SR-NSCC-2016-803

[margin.backtesting]

# A member is charged when a smaller share of its observations was covered.
target = 0.99  # filing SR-NSCC-2016-803

# How far back the review looks.
months = 12  # filing SR-NSCC-2016-803

# The review is on the first business day on or after this day of the month.
notice_day = 25  # filing SR-NSCC-2016-803

# The regular charge is the deficiency of this rank, from the largest.
rank = 3  # rulebook

# The same for the intraday charge, which has two observations a day.
intraday_rank = 5  # filing SR-NSCC-2016-803

[margin.intraday]

# A member is called when its exposure reaches this share of its volatility
# charge.
threshold = 0.8  # filing SR-NSCC-2016-803

# No call is made for less.
minimum = 10000.00  # assumed

# The time that a member has to meet a call.
pay_within = "1h"  # rulebook

[liquidity]

# Credit lines and other cash that the house has beside members'' deposits.
other_resources = 0.00  # assumed

[off_market]

# How far a contract''s price must be from the latest price, as a fraction of
# that.
distance = 0.1  # assumed

# What such contracts between two members must come to more than, in dollars.
amount = 1000000.00  # filing SR-NSCC-2016-803

[default]

# A defaulter''s portfolio is valued at the close of this many trading days.
liquidation_days = 1  # changed from 3 (assumed)

# What the house itself bears of each loss, before the members do.
corporate_contribution = 0.00  # rulebook

# Members share a loss by their mean requirement over this many business days.
lookback_days = 70  # rulebook
');


INSERT INTO public.settlements VALUES ('2026-03-02', 'AGNT', 0, -480000, 0, -194000, -286000);
INSERT INTO public.settlements VALUES ('2026-03-02', 'PART', 0, 480000, 0, 194000, 286000);
INSERT INTO public.settlements VALUES ('2026-03-03', 'AGNT', -194000, -842980000, 0, -728179000, -114995000);
INSERT INTO public.settlements VALUES ('2026-03-03', 'CLOSEOUT', 0, 600000000, 0, 485000000, 115000000);
INSERT INTO public.settlements VALUES ('2026-03-03', 'PART', 194000, 242980000, 0, 243179000, -5000);


INSERT INTO public.steps VALUES ('2026-03-02', 0, 'etf_cycle_open', '2026-03-02 05:30:00+00', NULL, 'intraday', '2026-03-02 15:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 1, 'day_cycle_open', '2026-03-02 11:30:00+00', '2026-03-02', '', '2026-03-02 15:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 2, 'margin_publish', '2026-03-02 12:05:00+00', NULL, '', '2026-03-02 15:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 3, 'margin_due', '2026-03-02 15:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 4, 'intraday_check', '2026-03-02 15:15:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 5, 'intraday_check', '2026-03-02 15:30:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 6, 'intraday_check', '2026-03-02 15:45:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 7, 'intraday_check', '2026-03-02 16:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 8, 'intraday_check', '2026-03-02 16:15:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 9, 'intraday_check', '2026-03-02 16:30:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 10, 'same_day_cutoff', '2026-03-02 16:30:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 11, 'intraday_check', '2026-03-02 16:45:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 12, 'trade_summary', '2026-03-02 16:45:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 13, 'intraday_check', '2026-03-02 17:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 14, 'backtest_slice', '2026-03-02 17:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 15, 'intraday_check', '2026-03-02 17:15:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 16, 'intraday_check', '2026-03-02 17:30:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 17, 'intraday_check', '2026-03-02 17:45:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 18, 'intraday_check', '2026-03-02 18:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 19, 'intraday_check', '2026-03-02 18:15:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 20, 'intraday_check', '2026-03-02 18:30:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 21, 'intraday_check', '2026-03-02 18:45:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 22, 'intraday_check', '2026-03-02 19:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 23, 'etf_cycle_close', '2026-03-02 19:00:00+00', NULL, 'intraday', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 24, 'etf_cycle_open', '2026-03-02 19:00:00+00', NULL, 'primary', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 25, 'intraday_check', '2026-03-02 19:15:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 26, 'intraday_check', '2026-03-02 19:30:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 27, 'intraday_check', '2026-03-02 19:45:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 28, 'intraday_check', '2026-03-02 20:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 29, 'backtest_slice', '2026-03-02 20:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 30, 'day_cycle_close', '2026-03-02 20:10:00+00', '2026-03-02', '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 31, 'intraday_check', '2026-03-02 20:15:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 32, 'intraday_check', '2026-03-02 20:30:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 33, 'intraday_check', '2026-03-02 20:45:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 34, 'intraday_check', '2026-03-02 21:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 35, 'money_settlement', '2026-03-02 21:30:00+00', '2026-03-02', '', '2026-03-02 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 36, 'etf_cycle_close', '2026-03-03 01:00:00+00', NULL, 'primary', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 37, 'bond_comparison', '2026-03-03 01:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 38, 'night_cycle', '2026-03-03 01:30:00+00', '2026-03-03', '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 39, 'etf_cycle_open', '2026-03-03 02:00:00+00', NULL, 'supplemental', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 40, 'trade_summary', '2026-03-03 02:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 41, 'etf_cycle_close', '2026-03-03 04:30:00+00', NULL, 'supplemental', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-02', 42, 'end_of_day', '2026-03-03 04:59:59.999999+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 0, 'etf_cycle_open', '2026-03-03 05:30:00+00', NULL, 'intraday', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 1, 'day_cycle_open', '2026-03-03 11:30:00+00', '2026-03-03', '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 2, 'margin_publish', '2026-03-03 12:05:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 3, 'margin_due', '2026-03-03 15:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 4, 'intraday_check', '2026-03-03 15:15:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 5, 'intraday_check', '2026-03-03 15:30:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 6, 'intraday_check', '2026-03-03 15:45:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 7, 'intraday_check', '2026-03-03 16:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 8, 'intraday_check', '2026-03-03 16:15:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 9, 'intraday_check', '2026-03-03 16:30:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 10, 'same_day_cutoff', '2026-03-03 16:30:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 36, 'etf_cycle_close', '2026-03-04 01:00:00+00', NULL, 'primary', NULL, '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 37, 'bond_comparison', '2026-03-04 01:00:00+00', NULL, '', NULL, '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 38, 'night_cycle', '2026-03-04 01:30:00+00', '2026-03-04', '', NULL, '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 39, 'etf_cycle_open', '2026-03-04 02:00:00+00', NULL, 'supplemental', NULL, '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 40, 'trade_summary', '2026-03-04 02:00:00+00', NULL, '', NULL, '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 41, 'etf_cycle_close', '2026-03-04 04:30:00+00', NULL, 'supplemental', NULL, '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 42, 'end_of_day', '2026-03-04 04:59:59.999999+00', NULL, '', NULL, '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 11, 'intraday_check', '2026-03-03 16:45:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 12, 'trade_summary', '2026-03-03 16:45:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 13, 'intraday_check', '2026-03-03 17:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 14, 'backtest_slice', '2026-03-03 17:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 15, 'intraday_check', '2026-03-03 17:15:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 16, 'intraday_check', '2026-03-03 17:30:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 17, 'intraday_check', '2026-03-03 17:45:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 18, 'intraday_check', '2026-03-03 18:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 19, 'intraday_check', '2026-03-03 18:15:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 20, 'intraday_check', '2026-03-03 18:30:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 21, 'intraday_check', '2026-03-03 18:45:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 22, 'intraday_check', '2026-03-03 19:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 23, 'etf_cycle_close', '2026-03-03 19:00:00+00', NULL, 'intraday', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 24, 'etf_cycle_open', '2026-03-03 19:00:00+00', NULL, 'primary', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 25, 'intraday_check', '2026-03-03 19:15:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 26, 'intraday_check', '2026-03-03 19:30:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 27, 'intraday_check', '2026-03-03 19:45:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 28, 'intraday_check', '2026-03-03 20:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 29, 'backtest_slice', '2026-03-03 20:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 30, 'day_cycle_close', '2026-03-03 20:10:00+00', '2026-03-03', '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 31, 'intraday_check', '2026-03-03 20:15:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 32, 'intraday_check', '2026-03-03 20:30:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 33, 'intraday_check', '2026-03-03 20:45:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 34, 'intraday_check', '2026-03-03 21:00:00+00', NULL, '', '2026-03-03 22:00:00+00', '', false);
INSERT INTO public.steps VALUES ('2026-03-03', 35, 'money_settlement', '2026-03-03 21:30:00+00', '2026-03-03', '', '2026-03-03 22:00:00+00', '', false);


INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (1, '2026-03-02 15:00:00+00', 'members', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (2, '2026-03-02 15:00:00+00', 'securities', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (3, '2026-03-02 15:00:00+00', 'prices', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (4, '2026-03-02 15:00:00+00', 'securities', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (5, '2026-03-02 15:00:00+00', 'settings', 'operator', 'first', 1, 'going live', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (6, '2026-03-02 15:00:00+00', 'holdings', 'operator', 'first', 1, '', '2026-03-02/af72deb7b624f2c6e8e8d1d235d6c52a40199b05ab39a5a8231843cc39e73688', '\xaf72deb7b624f2c6e8e8d1d235d6c52a40199b05ab39a5a8231843cc39e73688', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (7, '2026-03-02 15:00:00+00', 'trades', 'source', 'XNYS', 4, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (8, '2026-03-02 15:00:00+00', 'trades', 'source', 'XNYS', 4, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (9, '2026-03-02 15:00:00+00', 'bond_trades', 'member', 'PART', 3, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (10, '2026-03-02 15:00:00+00', 'etf_orders', 'member', 'AGNT', 2, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (11, '2026-03-02 15:00:00+00', 'instructions', 'member', 'PART', 3, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (12, '2026-03-02 15:00:00+00', 'etf_decisions', 'member', 'AGNT', 2, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (13, '2026-03-02 15:00:00+00', 'trades', 'source', 'XNYS', 4, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (14, '2026-03-02 15:00:00+00', 'deliver_orders', 'member', 'AGNT', 2, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (15, '2026-03-02 15:00:00+00', 'members', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (16, '2026-03-02 15:00:00+00', 'trades', 'source', 'XNYS', 4, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (17, '2026-03-02 15:00:00+00', 'deposits', 'operator', 'first', 1, '', '2026-03-02/ffe26a5fa823a21a4be349f6a3ade87e35c7b664af04c874261af99831ae57b6', '\xffe26a5fa823a21a4be349f6a3ade87e35c7b664af04c874261af99831ae57b6', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (18, '2026-03-02 15:00:00+00', 'sft', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (19, '2026-03-02 15:00:00+00', 'charges', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (20, '2026-03-02 15:00:00+00', 'defaults', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (21, '2026-03-02 15:00:00+00', 'quotes', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (22, '2026-03-02 15:00:00+00', 'trades', 'source', 'XNYS', 4, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (23, '2026-03-02 22:00:00+00', 'instructions', 'member', 'PART', 3, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (24, '2026-03-03 22:00:00+00', 'etf_orders', 'member', 'AGNT', 2, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES (25, '2026-03-03 22:00:00+00', 'trades', 'operator', 'first', 1, '', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');


INSERT INTO public.tasks VALUES ('2026-03-02/open', '[{"at": "2026-03-02T00:30:00-05:00", "step": "etf_cycle_open", "cycle": "intraday"}, {"at": "2026-03-02T06:30:00-05:00", "step": "day_cycle_open", "settles": "2026-03-02"}, {"at": "2026-03-02T07:05:00-05:00", "step": "margin_publish"}, {"at": "2026-03-02T10:00:00-05:00", "step": "margin_due"}, {"at": "2026-03-02T10:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T10:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T10:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T11:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T11:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T11:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T11:30:00-05:00", "step": "same_day_cutoff"}, {"at": "2026-03-02T11:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T11:45:00-05:00", "step": "trade_summary"}, {"at": "2026-03-02T12:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T12:00:00-05:00", "step": "backtest_slice"}, {"at": "2026-03-02T12:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T12:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T12:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T13:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T13:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T13:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T13:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T14:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T14:00:00-05:00", "step": "etf_cycle_close", "cycle": "intraday"}, {"at": "2026-03-02T14:00:00-05:00", "step": "etf_cycle_open", "cycle": "primary"}, {"at": "2026-03-02T14:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T14:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T14:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T15:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T15:00:00-05:00", "step": "backtest_slice"}, {"at": "2026-03-02T15:10:00-05:00", "step": "day_cycle_close", "settles": "2026-03-02"}, {"at": "2026-03-02T15:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T15:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T15:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T16:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T16:30:00-05:00", "step": "money_settlement", "settles": "2026-03-02"}, {"at": "2026-03-02T20:00:00-05:00", "step": "etf_cycle_close", "cycle": "primary"}, {"at": "2026-03-02T20:00:00-05:00", "step": "bond_comparison"}, {"at": "2026-03-02T20:30:00-05:00", "step": "night_cycle", "settles": "2026-03-03"}, {"at": "2026-03-02T21:00:00-05:00", "step": "etf_cycle_open", "cycle": "supplemental"}, {"at": "2026-03-02T21:00:00-05:00", "step": "trade_summary"}, {"at": "2026-03-02T23:30:00-05:00", "step": "etf_cycle_close", "cycle": "supplemental"}, {"at": "2026-03-02T23:59:59.999999-05:00", "step": "end_of_day"}]');
INSERT INTO public.tasks VALUES ('2026-03-02 00:30:00/etf_cycle_open/done', '{"held_orders_released": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 06:30:00/day_cycle_open/groups', '[]');
INSERT INTO public.tasks VALUES ('2026-03-02 06:30:00/day_cycle_open/done', '{}');
INSERT INTO public.tasks VALUES ('2026-03-02 07:05:00/margin_publish/done', '{"members": 0, "members_short": 0, "total_deficit": "0.00", "total_requirement": "0.00"}');
INSERT INTO public.tasks VALUES ('2026-03-02 10:00:00/margin_due/done', '{"members": 2, "members_short": 1, "total_deficit": "250000.00", "total_requirement": "500000.00"}');
INSERT INTO public.tasks VALUES ('2026-03-02 10:15:00/intraday_check/done', '{"calls": 1, "called": "2079350.00", "checks": 0, "skipped": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 10:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 10:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 11:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 11:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 11:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 11:30:00/same_day_cutoff/done', '{"pended_orders_expired": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 11:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 11:45:00/trade_summary/done', '{"summary": 1, "contracts": 5}');
INSERT INTO public.tasks VALUES ('2026-03-02 12:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 12:00:00/backtest_slice/done', '{"positions": 4}');
INSERT INTO public.tasks VALUES ('2026-03-02 12:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 12:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 12:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 13:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 13:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 13:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 13:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 14:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 14:00:00/etf_cycle_close/done', '{"pended": 0, "accepted": 1, "rejected": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 14:00:00/etf_cycle_open/done', '{"held_orders_released": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 14:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 14:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 14:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 15:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 15:00:00/backtest_slice/done', '{"positions": 4}');
INSERT INTO public.tasks VALUES ('2026-03-02 15:10:00/day_cycle_close/done', '{"passes": 1, "shares_allocated": 60}');
INSERT INTO public.tasks VALUES ('2026-03-02 15:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 15:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 15:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 16:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 16:30:00/money_settlement/done', '{"payers": 1, "net_to_pay": "2860.00", "open_positions": 2}');
INSERT INTO public.tasks VALUES ('2026-03-02 20:00:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 20:00:00/bond_comparison/done', '{"trades_compared": 0, "submissions_uncompared": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 20:30:00/night_cycle/groups', '[{"to": "99ABC0103", "from": "99ABC0103", "securities": 1}]');
INSERT INTO public.tasks VALUES ('2026-03-02 20:30:00/night_cycle/from 99ABC0103', '{"completed": 0, "transactions": 5}');
INSERT INTO public.tasks VALUES ('2026-03-02 20:30:00/night_cycle/balance orders', '{"balance_orders": 1}');
INSERT INTO public.tasks VALUES ('2026-03-02 20:30:00/night_cycle/done', '{"completed": 0, "transactions": 5}');
INSERT INTO public.tasks VALUES ('2026-03-02 21:00:00/etf_cycle_open/done', '{"held_orders_released": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 21:00:00/trade_summary/done', '{"summary": 2, "contracts": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 23:30:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}');
INSERT INTO public.tasks VALUES ('2026-03-02 23:59:59.999999/end_of_day/done', '{"date": "2026-03-02", "fails": 1, "trades": 5, "net_due": "4800.00", "rejects": 2, "gross_due": "4800.00", "net_to_pay": "2860.00", "gross_value": "8439400.00"}');
INSERT INTO public.tasks VALUES ('2026-03-03 00:30:00/etf_cycle_open/done', '{"held_orders_released": 0}');
INSERT INTO public.tasks VALUES ('2026-03-03/open', '[{"at": "2026-03-03T00:30:00-05:00", "step": "etf_cycle_open", "cycle": "intraday"}, {"at": "2026-03-03T06:30:00-05:00", "step": "day_cycle_open", "settles": "2026-03-03"}, {"at": "2026-03-03T07:05:00-05:00", "step": "margin_publish"}, {"at": "2026-03-03T10:00:00-05:00", "step": "margin_due"}, {"at": "2026-03-03T10:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T10:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T10:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T11:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T11:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T11:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T11:30:00-05:00", "step": "same_day_cutoff"}, {"at": "2026-03-03T11:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T11:45:00-05:00", "step": "trade_summary"}, {"at": "2026-03-03T12:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T12:00:00-05:00", "step": "backtest_slice"}, {"at": "2026-03-03T12:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T12:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T12:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T13:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T13:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T13:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T13:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T14:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T14:00:00-05:00", "step": "etf_cycle_close", "cycle": "intraday"}, {"at": "2026-03-03T14:00:00-05:00", "step": "etf_cycle_open", "cycle": "primary"}, {"at": "2026-03-03T14:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T14:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T14:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T15:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T15:00:00-05:00", "step": "backtest_slice"}, {"at": "2026-03-03T15:10:00-05:00", "step": "day_cycle_close", "settles": "2026-03-03"}, {"at": "2026-03-03T15:15:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T15:30:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T15:45:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T16:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T16:30:00-05:00", "step": "money_settlement", "settles": "2026-03-03"}, {"at": "2026-03-03T20:00:00-05:00", "step": "etf_cycle_close", "cycle": "primary"}, {"at": "2026-03-03T20:00:00-05:00", "step": "bond_comparison"}, {"at": "2026-03-03T20:30:00-05:00", "step": "night_cycle", "settles": "2026-03-04"}, {"at": "2026-03-03T21:00:00-05:00", "step": "etf_cycle_open", "cycle": "supplemental"}, {"at": "2026-03-03T21:00:00-05:00", "step": "trade_summary"}, {"at": "2026-03-03T23:30:00-05:00", "step": "etf_cycle_close", "cycle": "supplemental"}, {"at": "2026-03-03T23:59:59.999999-05:00", "step": "end_of_day"}]');
INSERT INTO public.tasks VALUES ('2026-03-03 12:00:00/backtest_slice/done', '{"positions": 5}');
INSERT INTO public.tasks VALUES ('2026-03-03 12:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 12:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 12:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 13:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 13:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 13:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 13:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 14:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 14:00:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}');
INSERT INTO public.tasks VALUES ('2026-03-03 14:00:00/etf_cycle_open/done', '{"held_orders_released": 0}');
INSERT INTO public.tasks VALUES ('2026-03-03 14:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 14:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 14:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 15:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 15:00:00/backtest_slice/done', '{"positions": 5}');
INSERT INTO public.tasks VALUES ('2026-03-03 15:10:00/day_cycle_close/done', '{"passes": 0, "shares_allocated": 0}');
INSERT INTO public.tasks VALUES ('2026-03-03 15:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 15:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 15:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 16:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 0}');
INSERT INTO public.tasks VALUES ('2026-03-03 16:30:00/money_settlement/done', '{"payers": 1, "net_to_pay": "1150000.00", "open_positions": 3}');
INSERT INTO public.tasks VALUES ('2026-03-03 06:30:00/day_cycle_open/groups', '[{"to": "99ABC0103", "from": "99ABC0103", "securities": 1}]');
INSERT INTO public.tasks VALUES ('2026-03-03 06:30:00/day_cycle_open/from 99ABC0103', '{"completed": 0, "transactions": 5}');
INSERT INTO public.tasks VALUES ('2026-03-03 06:30:00/day_cycle_open/done', '{}');
INSERT INTO public.tasks VALUES ('2026-03-03 07:05:00/margin_publish/done', '{"members": 2, "members_short": 2, "total_deficit": "1737620.56", "total_requirement": "2037620.56"}');
INSERT INTO public.tasks VALUES ('2026-03-03 10:00:00/margin_due/done', '{"members": 2, "members_short": 2, "total_deficit": "1737620.56", "total_requirement": "2037620.56"}');
INSERT INTO public.tasks VALUES ('2026-03-03 10:15:00/intraday_check/done', '{"calls": 1, "called": "2078060.00", "checks": 0, "skipped": 0}');
INSERT INTO public.tasks VALUES ('2026-03-03 10:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 10:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 11:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 11:15:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 11:30:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 11:30:00/same_day_cutoff/done', '{"pended_orders_expired": 0}');
INSERT INTO public.tasks VALUES ('2026-03-03 11:45:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');
INSERT INTO public.tasks VALUES ('2026-03-03 11:45:00/trade_summary/done', '{"summary": 1, "contracts": 0}');
INSERT INTO public.tasks VALUES ('2026-03-03 12:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}');


INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (1, '\x86184e19aaa7daec1a14afa71060714daf303fd9151114970a4ce11cded56942', 'operator', 'first', 'operator novate', '2026-12-21 11:56:33.056077+00', NULL, NULL);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (2, '\xbea12941f7708317eeaf439686469c0c6ab2d7b1483f0b5f04398118e515ccc5', 'member', 'AGNT', 'operator first', '2026-12-21 11:56:33.793096+00', NULL, NULL);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (3, '\x1ebd5c6f979413b0e83174b33af9e161479225768f95fb47b42fbeee7528246b', 'member', 'PART', 'operator first', '2026-12-21 11:56:33.795067+00', NULL, NULL);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (4, '\x01b79e06ccdd96941195a78f18cc64dd2ee09ea313125e957c81fc83f149203c', 'source', 'XNYS', 'operator first', '2026-12-21 11:56:33.796121+00', NULL, NULL);


INSERT INTO public.trade_summaries VALUES ('2026-03-02', 1, 5);
INSERT INTO public.trade_summaries VALUES ('2026-03-02', 2, 5);
INSERT INTO public.trade_summaries VALUES ('2026-03-02', 3, 5);
INSERT INTO public.trade_summaries VALUES ('2026-03-03', 1, 5);


SELECT pg_catalog.setval('public.alerts_id_seq', 3, true);


SELECT pg_catalog.setval('public.balance_orders_number_seq', 1, true);


SELECT pg_catalog.setval('public.deliver_orders_id_seq', 1, true);


SELECT pg_catalog.setval('public.etf_orders_number_seq', 2, true);


SELECT pg_catalog.setval('public.fix_sessions_id_seq', 1, false);


SELECT pg_catalog.setval('public.journal_id_seq', 25, true);


SELECT pg_catalog.setval('public.losses_id_seq', 1, true);


SELECT pg_catalog.setval('public.movements_id_seq', 3, true);


SELECT pg_catalog.setval('public.nets_id_seq', 10, true);


SELECT pg_catalog.setval('public.outbox_id_seq', 23, true);


SELECT pg_catalog.setval('public.parked_id_seq', 1, false);


SELECT pg_catalog.setval('public.rejects_id_seq', 2, true);


SELECT pg_catalog.setval('public.schema_versions_id_seq', 10, true);


SELECT pg_catalog.setval('public.set_charges_id_seq', 1, true);


SELECT pg_catalog.setval('public.settings_version_seq', 2, true);


SELECT pg_catalog.setval('public.submissions_id_seq', 25, true);


SELECT pg_catalog.setval('public.tokens_id_seq', 4, true);


ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.balance_orders
    ADD CONSTRAINT balance_orders_pkey PRIMARY KEY (number);


ALTER TABLE ONLY public.baskets
    ADD CONSTRAINT baskets_pkey PRIMARY KEY (etf, basket, date, component);


ALTER TABLE ONLY public.bond_submissions
    ADD CONSTRAINT bond_submissions_by_xref UNIQUE (member, xref);


ALTER TABLE ONLY public.bond_submissions
    ADD CONSTRAINT bond_submissions_pkey PRIMARY KEY (number);


ALTER TABLE ONLY public.books
    ADD CONSTRAINT books_pkey PRIMARY KEY (one);


ALTER TABLE ONLY public.buy_ins
    ADD CONSTRAINT buy_ins_pkey PRIMARY KEY (business_day, cusip, place);


ALTER TABLE ONLY public.clock
    ADD CONSTRAINT clock_pkey PRIMARY KEY (one);


ALTER TABLE ONLY public.closeout_gains
    ADD CONSTRAINT closeout_gains_pkey PRIMARY KEY (defaulter, member);


ALTER TABLE ONLY public.closeouts
    ADD CONSTRAINT closeouts_pkey PRIMARY KEY (member);


ALTER TABLE ONLY public.closes
    ADD CONSTRAINT closes_pkey PRIMARY KEY (cusip, date);


ALTER TABLE ONLY public.cns_books
    ADD CONSTRAINT cns_books_pkey PRIMARY KEY (cusip);


ALTER TABLE ONLY public.contract_prices
    ADD CONSTRAINT contract_prices_pkey PRIMARY KEY (cusip);


ALTER TABLE ONLY public.contract_totals
    ADD CONSTRAINT contract_totals_pkey PRIMARY KEY (booked_on, settlement_date, route);


ALTER TABLE ONLY public.deliver_orders
    ADD CONSTRAINT deliver_orders_pkey PRIMARY KEY (deliverer, order_id);


ALTER TABLE ONLY public.deposits
    ADD CONSTRAINT deposits_pkey PRIMARY KEY (member);


ALTER TABLE ONLY public.etf_duplicates
    ADD CONSTRAINT etf_duplicates_pkey PRIMARY KEY (number);


ALTER TABLE ONLY public.etf_legs
    ADD CONSTRAINT etf_legs_pkey PRIMARY KEY (agent, order_id, leg);


ALTER TABLE ONLY public.etf_orders
    ADD CONSTRAINT etf_orders_pkey PRIMARY KEY (agent, order_id);


ALTER TABLE ONLY public.financing
    ADD CONSTRAINT financing_pkey PRIMARY KEY (member, cusip, from_day);


ALTER TABLE ONLY public.fix_sent
    ADD CONSTRAINT fix_sent_pkey PRIMARY KEY (session, last_number);


ALTER TABLE ONLY public.fix_sessions
    ADD CONSTRAINT fix_sessions_once_per_sender UNIQUE (token, sender);


ALTER TABLE ONLY public.fix_sessions
    ADD CONSTRAINT fix_sessions_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (one);


ALTER TABLE ONLY public.instructions
    ADD CONSTRAINT instructions_pkey PRIMARY KEY (settlement_date, cusip, member, kind, cycle);


ALTER TABLE ONLY public.journal
    ADD CONSTRAINT journal_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.liquidity
    ADD CONSTRAINT liquidity_pkey PRIMARY KEY (business_day, family);


ALTER TABLE ONLY public.losses
    ADD CONSTRAINT losses_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.margin_calls
    ADD CONSTRAINT margin_calls_pkey PRIMARY KEY (business_day, member, called_at);


ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (member);


ALTER TABLE ONLY public.movements
    ADD CONSTRAINT movements_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.net_changes
    ADD CONSTRAINT net_changes_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.nets
    ADD CONSTRAINT nets_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.night_cycles
    ADD CONSTRAINT night_cycles_pkey PRIMARY KEY (settlement_date);


ALTER TABLE ONLY public.observations
    ADD CONSTRAINT observations_pkey PRIMARY KEY (business_day, member, taken_at, intraday);


ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.outliers
    ADD CONSTRAINT outliers_pkey PRIMARY KEY (number);


ALTER TABLE ONLY public.parked
    ADD CONSTRAINT parked_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.portfolio_books
    ADD CONSTRAINT portfolio_books_pkey PRIMARY KEY (digest);


ALTER TABLE ONLY public.portfolios
    ADD CONSTRAINT portfolios_pkey PRIMARY KEY (taken_at, member, purpose, book);


ALTER TABLE ONLY public.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (settlement_date, cusip);


ALTER TABLE ONLY public.quotes
    ADD CONSTRAINT quotes_pkey PRIMARY KEY (cusip);


ALTER TABLE ONLY public.rejects
    ADD CONSTRAINT rejects_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.requirements
    ADD CONSTRAINT requirements_pkey PRIMARY KEY (business_day, member, published);


ALTER TABLE ONLY public.schema_versions
    ADD CONSTRAINT schema_versions_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.securities
    ADD CONSTRAINT securities_pkey PRIMARY KEY (cusip);


ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (hash);


ALTER TABLE ONLY public.set_charges
    ADD CONSTRAINT set_charges_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (version);


ALTER TABLE ONLY public.settlements
    ADD CONSTRAINT settlements_pkey PRIMARY KEY (settlement_date, member);


ALTER TABLE ONLY public.steps
    ADD CONSTRAINT steps_pkey PRIMARY KEY (business_day, "position");


ALTER TABLE ONLY public.submissions
    ADD CONSTRAINT submissions_once_per_key UNIQUE (role, subject, key);


ALTER TABLE ONLY public.submissions
    ADD CONSTRAINT submissions_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (key);


ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);


ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.trade_summaries
    ADD CONSTRAINT trade_summaries_pkey PRIMARY KEY (business_day, summary);


CREATE INDEX advisories_by_quantity ON public.bond_submissions USING btree (contra, member, quantity, expires) WHERE (closed_on IS DISTINCT FROM business_day);


CREATE INDEX advisories_by_security ON public.bond_submissions USING btree (contra, cusip, quantity, expires) WHERE (closed_on IS DISTINCT FROM business_day);


CREATE UNIQUE INDEX alerts_once_a_day ON public.alerts USING btree (business_day, subject, md5(message));


CREATE INDEX balance_orders_by_day ON public.balance_orders USING btree (settlement_date, number);


CREATE INDEX bond_submissions_by_day ON public.bond_submissions USING btree (expires);


CREATE INDEX bond_submissions_open ON public.bond_submissions USING btree (cusip, quantity, LEAST(member, contra), GREATEST(member, contra)) WHERE (closed_on IS NULL);


CREATE INDEX contracts_booked_late ON ONLY public.contracts USING btree (booked_on) WHERE (booked_on <> trade_date);


CREATE INDEX contracts_2026_02_27_booked_on_idx ON public.contracts_2026_02_27 USING btree (booked_on) WHERE (booked_on <> trade_date);


CREATE UNIQUE INDEX contracts_by_trade_id ON ONLY public.contracts USING btree (source_id, source, trade_date) WHERE (origin = 1);


CREATE UNIQUE INDEX contracts_2026_02_27_source_id_source_trade_date_idx ON public.contracts_2026_02_27 USING btree (source_id, source, trade_date) WHERE (origin = 1);


CREATE UNIQUE INDEX contracts_reversed_once ON ONLY public.contracts USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));


CREATE UNIQUE INDEX contracts_2026_02_27_source_reverses_trade_date_idx ON public.contracts_2026_02_27 USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));


CREATE INDEX contracts_2026_03_02_booked_on_idx ON public.contracts_2026_03_02 USING btree (booked_on) WHERE (booked_on <> trade_date);


CREATE UNIQUE INDEX contracts_2026_03_02_source_id_source_trade_date_idx ON public.contracts_2026_03_02 USING btree (source_id, source, trade_date) WHERE (origin = 1);


CREATE UNIQUE INDEX contracts_2026_03_02_source_reverses_trade_date_idx ON public.contracts_2026_03_02 USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));


CREATE INDEX contracts_2026_03_03_booked_on_idx ON public.contracts_2026_03_03 USING btree (booked_on) WHERE (booked_on <> trade_date);


CREATE UNIQUE INDEX contracts_2026_03_03_source_id_source_trade_date_idx ON public.contracts_2026_03_03 USING btree (source_id, source, trade_date) WHERE (origin = 1);


CREATE UNIQUE INDEX contracts_2026_03_03_source_reverses_trade_date_idx ON public.contracts_2026_03_03 USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));


CREATE INDEX deliver_orders_by_day ON public.deliver_orders USING btree (settlement_date, cusip);


CREATE INDEX deliver_orders_open ON public.deliver_orders USING btree (settlement_date, cusip) WHERE (status = 'open'::text);


CREATE INDEX etf_duplicates_by_day ON public.etf_duplicates USING btree (business_day);


CREATE INDEX etf_orders_by_day ON public.etf_orders USING btree (business_day, number);


CREATE INDEX etf_orders_untold ON public.etf_orders USING btree (number) WHERE ((deadline IS NOT NULL) AND (NOT workflow_told));


CREATE INDEX journal_by_submission ON public.journal USING btree (submission) WHERE (submission IS NOT NULL);


CREATE INDEX journal_pending ON public.journal USING btree (next_at, id) WHERE (next_at IS NOT NULL);


CREATE INDEX miscellaneous_unsettled ON public.miscellaneous USING btree (settlement_date) WHERE (NOT settled);


CREATE INDEX movements_by_day ON public.movements USING btree (settlement_date, cusip);


CREATE INDEX nets_by_security ON public.nets USING btree (cusip);


CREATE INDEX observations_to_judge ON public.observations USING btree (business_day) WHERE (deficiency_cents IS NULL);


CREATE INDEX outbox_by_member ON public.outbox USING btree (member, id);


CREATE INDEX outbox_unsent ON public.outbox USING btree (due_at, id) WHERE (sent_at IS NULL);


CREATE INDEX outliers_by_day ON public.outliers USING btree (flagged_on) WHERE (flagged_on IS NOT NULL);


CREATE INDEX outliers_by_ref ON public.outliers USING btree (trade_date, source, source_id);


CREATE INDEX outliers_by_series ON public.outliers USING btree (settlement_date, buyer, seller, cusip);


CREATE INDEX parked_by_batch ON public.parked USING btree (batch);


CREATE INDEX rejects_by_batch ON public.rejects USING btree (batch, id);


CREATE INDEX rejects_by_day ON public.rejects USING btree (business_day, id);


CREATE INDEX steps_pending ON public.steps USING btree (due_at) WHERE (done_at IS NULL);


CREATE INDEX submissions_by_kind ON public.submissions USING btree (kind, id);


ALTER INDEX public.contracts_booked_late ATTACH PARTITION public.contracts_2026_02_27_booked_on_idx;


ALTER INDEX public.contracts_by_trade_id ATTACH PARTITION public.contracts_2026_02_27_source_id_source_trade_date_idx;


ALTER INDEX public.contracts_reversed_once ATTACH PARTITION public.contracts_2026_02_27_source_reverses_trade_date_idx;


ALTER INDEX public.contracts_booked_late ATTACH PARTITION public.contracts_2026_03_02_booked_on_idx;


ALTER INDEX public.contracts_by_trade_id ATTACH PARTITION public.contracts_2026_03_02_source_id_source_trade_date_idx;


ALTER INDEX public.contracts_reversed_once ATTACH PARTITION public.contracts_2026_03_02_source_reverses_trade_date_idx;


ALTER INDEX public.contracts_booked_late ATTACH PARTITION public.contracts_2026_03_03_booked_on_idx;


ALTER INDEX public.contracts_by_trade_id ATTACH PARTITION public.contracts_2026_03_03_source_id_source_trade_date_idx;


ALTER INDEX public.contracts_reversed_once ATTACH PARTITION public.contracts_2026_03_03_source_reverses_trade_date_idx;


ALTER TABLE ONLY public.closeout_gains
    ADD CONSTRAINT closeout_gains_defaulter_fkey FOREIGN KEY (defaulter) REFERENCES public.closeouts(member);


ALTER TABLE ONLY public.etf_legs
    ADD CONSTRAINT etf_legs_agent_order_id_fkey FOREIGN KEY (agent, order_id) REFERENCES public.etf_orders(agent, order_id);


ALTER TABLE ONLY public.fix_sent
    ADD CONSTRAINT fix_sent_session_fkey FOREIGN KEY (session) REFERENCES public.fix_sessions(id);


ALTER TABLE ONLY public.fix_sessions
    ADD CONSTRAINT fix_sessions_token_fkey FOREIGN KEY (token) REFERENCES public.tokens(id);


ALTER TABLE ONLY public.journal
    ADD CONSTRAINT journal_submission_fkey FOREIGN KEY (submission) REFERENCES public.submissions(id);


ALTER TABLE ONLY public.losses
    ADD CONSTRAINT losses_defaulter_fkey FOREIGN KEY (defaulter) REFERENCES public.closeouts(member);


ALTER TABLE ONLY public.requirements
    ADD CONSTRAINT requirements_settings_version_fkey FOREIGN KEY (settings_version) REFERENCES public.settings(version);


ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_token_fkey FOREIGN KEY (token) REFERENCES public.tokens(id);


ALTER TABLE ONLY public.submissions
    ADD CONSTRAINT submissions_token_fkey FOREIGN KEY (token) REFERENCES public.tokens(id);


