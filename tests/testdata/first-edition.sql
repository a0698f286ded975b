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
CREATE TABLE public.contracts_2016_03_02 (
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
CREATE TABLE public.contracts_2026_03_04 (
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
ALTER TABLE ONLY public.contracts ATTACH PARTITION public.contracts_2016_03_02 FOR VALUES IN ('2016-03-02');
ALTER TABLE ONLY public.contracts ATTACH PARTITION public.contracts_2026_02_27 FOR VALUES IN ('2026-02-27');
ALTER TABLE ONLY public.contracts ATTACH PARTITION public.contracts_2026_03_02 FOR VALUES IN ('2026-03-02');
ALTER TABLE ONLY public.contracts ATTACH PARTITION public.contracts_2026_03_03 FOR VALUES IN ('2026-03-03');
ALTER TABLE ONLY public.contracts ATTACH PARTITION public.contracts_2026_03_04 FOR VALUES IN ('2026-03-04');
INSERT INTO public.alerts OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-03-02', '2026-12-24 10:54:19.277919+00', 'Clearing Fund deposits are short', 'A $250,000.00; ALSO $250,000.00; B $250,000.00; C $250,000.00; D $250,000.00; GONE $250,000.00; LAST $250,000.00'),
	(2, '2026-03-03', '2026-12-24 10:54:27.856501+00', 'Liquid resources would fall short on a default', 'A $1,005,000.00; B $2,406,000.00; D $1,000.00'),
	(3, '2026-03-03', '2026-12-24 10:54:29.033853+00', 'Clearing Fund deposits are short', 'A $294,438.53; ALSO $250,000.00; B $713,337.20; C $250,000.00; D $250,000.00; GONE $250,000.00; LAST $250,000.00'),
	(4, '2026-03-04', '2026-12-24 10:54:37.711282+00', 'Liquid resources would fall short on a default', 'A $5,000.00; B $2,406,000.00; D $50,001,000.00'),
	(5, '2026-03-04', '2026-12-24 10:54:37.918878+00', 'Clearing Fund deposits are short', 'A $250,000.00; B $713,822.43; C $1,886,331.70; D $7,122,669.89; LAST $250,000.00');
INSERT INTO public.balance_orders OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-03-06', 'B', 'A', 'SOLO', 10, 10000, 'trade_for_trade'),
	(2, '2026-03-03', 'B', 'A', 'SOLO', 20000000000, 20000000000000, 'trade_for_trade'),
	(3, '2026-03-02', 'B', 'A', 'SOLO', 1, 1000, 'trade_for_trade'),
	(4, '2026-03-03', 'D', 'GONE', 'MOAT', 10, 10000, 'netted');
INSERT INTO public.bond_submissions VALUES
	(1, 'A', 'NOTHING', 'sell', 'B', 'CORP', 2000000, 240000000, '2026-03-02', '2026-03-09', '', false, false, true, 'sell "B" "CORP" 2000000 240000000 20514 20521 "" false false true', '2026-03-02', '2026-03-04', 'compared', '2026-03-02', '', ''),
	(2, 'B', 'NOTHING', 'buy', 'A', 'CORP', 2000000, 240000000, '2026-03-02', '2026-03-09', '', false, false, true, 'buy "A" "CORP" 2000000 240000000 20514 20521 "" false false true', '2026-03-02', '2026-03-04', 'compared', '2026-03-02', '', ''),
	(3, 'C', 'ONE', 'sell', 'D', 'CORP', 1000, 100000, '2026-03-02', '2026-03-09', '', false, false, false, 'sell "D" "CORP" 1000 100000 20514 20521 "" false false false', '2026-03-02', '2026-03-04', 'compared', '2026-03-02', '', ''),
	(4, 'D', 'ONE', 'buy', 'C', 'CORP', 1000, 100000, '2026-03-02', '2026-03-09', '', false, false, false, 'buy "C" "CORP" 1000 100000 20514 20521 "" false false false', '2026-03-02', '2026-03-04', 'compared', '2026-03-02', '', ''),
	(5, 'C', 'TWO', 'sell', 'D', 'CORP', 1000, 100000, '2026-03-02', '2026-03-09', '', false, false, false, 'sell "D" "CORP" 1000 100000 20514 20521 "" false false false', '2026-03-02', '2026-03-04', 'compared', '2026-03-02', '', ''),
	(6, 'D', 'TWO', 'buy', 'C', 'CORP', 1000, 100000, '2026-03-02', '2026-03-09', '', false, false, false, 'buy "C" "CORP" 1000 100000 20514 20521 "" false false false', '2026-03-02', '2026-03-04', 'compared', '2026-03-02', '', ''),
	(7, 'C', 'UNDO', 'buy', 'D', 'CORP', 1000, 100000, '2026-03-02', '2026-03-09', '', false, false, true, 'buy "D" "CORP" 1000 100000 20514 20521 "" false false true', '2026-03-02', '2026-03-04', 'compared', '2026-03-02', '', ''),
	(8, 'D', 'UNDO', 'sell', 'C', 'CORP', 1000, 100000, '2026-03-02', '2026-03-09', '', false, false, true, 'sell "C" "CORP" 1000 100000 20514 20521 "" false false true', '2026-03-02', '2026-03-04', 'compared', '2026-03-02', '', '');
INSERT INTO public.books VALUES
	(true, '2026-03-04', false, '{}', 17, '2026-03-04', '2026-03-04', '2026-03-04 22:00:00+00', 7);
INSERT INTO public.buy_ins VALUES
	('2026-03-02', 'LOOM', 0, 'A', '2026-03-02', '2026-03-04', 500, 500, 'open', NULL, '{}', '{}'),
	('2026-03-02', 'LOOM', 1, 'B', '2026-03-02', '2026-03-04', 500, 500, 'open', NULL, '{}', '{}'),
	('2026-03-03', 'LOOM', 0, 'A', '2026-03-02', '2026-03-04', 500, 500, 'open', '2026-03-03', '{C,D}', '{500,500}'),
	('2026-03-03', 'LOOM', 1, 'B', '2026-03-02', '2026-03-04', 500, 500, 'open', '2026-03-03', '{C,D}', '{500,500}'),
	('2026-03-04', 'LOOM', 0, 'A', '2026-03-02', '2026-03-04', 500, 0, 'executed', '2026-03-03', '{C,D}', '{500,500}'),
	('2026-03-04', 'LOOM', 1, 'B', '2026-03-02', '2026-03-04', 500, 0, 'executed', '2026-03-03', '{C,D}', '{500,500}');
INSERT INTO public.clock VALUES
	(true, '-7068:54:40.257651', '2026-03-04 22:00:00+00', true, '2026-03-04 22:00:00+00', '2026-03-04 21:30:00+00', 52);
INSERT INTO public.closeout_gains VALUES
	('GONE', 'ALSO', 60000000),
	('LAST', 'A', 40000000);
INSERT INTO public.closeouts VALUES
	('ALSO', '2026-03-03 17:30:00+00', '2026-03-03', 1, true, 0, true, true),
	('GONE', '2026-03-03 17:30:00+00', '2026-03-03', 2, true, 60000000, true, true),
	('LAST', '2026-03-04 22:00:00+00', '2026-03-05', 1, false, 0, true, false);
INSERT INTO public.closes VALUES
	('CORP', '2026-02-27', 100000000000, 0, '1970-01-01 00:00:00+00'),
	('CORP', '2026-03-03', 90000000000, 0, '1970-01-01 00:00:00+00'),
	('CORP', '2026-03-05', 80000000000, 0, '1970-01-01 00:00:00+00'),
	('FUND', '2026-02-27', 10000000000, 0, '1970-01-01 00:00:00+00'),
	('KILN', '2026-02-27', 100000000000, 0, '1970-01-01 00:00:00+00'),
	('KILN', '2026-03-03', 130000000000, 0, '1970-01-01 00:00:00+00'),
	('LOOM', '2026-02-27', 10000000000, 0, '1970-01-01 00:00:00+00'),
	('MOAT', '2026-02-27', 10000000000, 0, '1970-01-01 00:00:00+00');
INSERT INTO public.cns_books VALUES
	('LOOM', true, '{A,B,C,D}', '{500,500,-500,-500}', '{0,0,0,0}', '{3,3,-3,-3}', '{0,0,0,0}', '{0,0,0,0}', '{0,0,0,0}', '{0,0,0,0}'),
	('FUND', true, '{A,B}', '{-100,100}', '{0,0}', '{-2,2}', '{0,0}', '{0,0}', '{0,0}', '{0,0}'),
	('KILN', false, '{A}', '{0}', '{10000}', '{0}', '{0}', '{0}', '{0}', '{0}');
INSERT INTO public.contract_prices VALUES
	('SOLO', 10000000000);
INSERT INTO public.contract_totals VALUES
	('2026-03-02', '2026-03-02', 'cns', 2, 1000000),
	('2026-03-02', '2026-03-03', 'balance_order', 1, 10000),
	('2026-03-02', '2026-03-06', 'trade_for_trade', 1, 10000),
	('2026-03-02', '2026-03-03', 'trade_for_trade', 1, 20000000000000),
	('2026-03-02', '2026-03-02', 'trade_for_trade', 1, 1000),
	('2026-03-02', '2026-03-03', 'cns', 2, 100100000),
	('2026-03-02', '2026-03-09', 'cns', 4, 240300000),
	('2026-03-03', '2026-03-09', 'cns', 2, 5240000000),
	('2026-03-04', '2026-03-05', 'cns', 2, 100550000),
	('2026-03-04', '2026-03-09', 'cns', 1, 220000000);
INSERT INTO public.contracts_2016_03_02 VALUES
	(7, 1, 10000000000, 1000, '2026-03-02', '2016-03-02', '2016-03-07', '2026-03-02', 1, false, 'trade_for_trade', 'X', 'OLD', 'A', 'B', 'SOLO', NULL);
INSERT INTO public.contracts_2026_02_27 VALUES
	(2, 500, 10000000000, 500000, '2026-03-02', '2026-02-27', '2026-03-02', '2026-03-02', 1, false, 'cns', 'X', 'F1', 'A', 'C', 'LOOM', NULL),
	(3, 500, 10000000000, 500000, '2026-03-02', '2026-02-27', '2026-03-02', '2026-03-02', 1, false, 'cns', 'X', 'F2', 'B', 'D', 'LOOM', NULL);
INSERT INTO public.contracts_2026_03_02 VALUES
	(1, 10000, 100000000000, 100000000, '2026-03-02', '2026-03-02', '2026-03-03', '2026-03-03', 1, false, 'cns', 'X', 'DELIVERED', 'A', 'B', 'KILN', NULL),
	(4, 10, 10000000000, 10000, '2026-03-02', '2026-03-02', '2026-03-03', '2026-03-03', 1, false, 'balance_order', 'X', 'ORDER', 'GONE', 'D', 'MOAT', NULL),
	(5, 10, 10000000000, 10000, '2026-03-02', '2026-03-02', '2026-03-06', '2026-03-06', 1, false, 'trade_for_trade', 'X', 'HOLIDAY', 'A', 'B', 'SOLO', NULL),
	(6, 20000000000, 10000000000, 20000000000000, '2026-03-02', '2026-03-02', '2026-03-03', '2026-03-03', 1, false, 'trade_for_trade', 'X', 'HUGE', 'A', 'B', 'SOLO', NULL),
	(8, 100, 10000000000, 100000, '2026-03-02', '2026-03-02', '2026-03-03', '2026-03-03', 2, false, 'cns', 'A', 'FEE', 'B', 'A', 'FUND', NULL),
	(9, 2000000, 120000000000, 240000000, '2026-03-02', '2026-03-02', '2026-03-09', '2026-03-09', 4, false, 'cns', 'A', 'NOTHING', 'B', 'A', 'CORP', NULL),
	(10, 1000, 100000000000, 100000, '2026-03-02', '2026-03-02', '2026-03-09', '2026-03-09', 4, false, 'cns', 'C', 'ONE', 'D', 'C', 'CORP', NULL),
	(11, 1000, 100000000000, 100000, '2026-03-02', '2026-03-02', '2026-03-09', '2026-03-09', 4, false, 'cns', 'C', 'TWO', 'D', 'C', 'CORP', NULL),
	(12, 1000, 100000000000, 100000, '2026-03-02', '2026-03-02', '2026-03-09', '2026-03-09', 4, false, 'cns', 'D', 'UNDO', 'C', 'D', 'CORP', NULL),
	(13, 50000000, 100000000000, 5000000000, '2026-03-03', '2026-03-02', '2026-03-09', '2026-03-09', 1, false, 'cns', 'X', 'ASOF', 'D', 'C', 'CORP', NULL);
INSERT INTO public.contracts_2026_03_03 VALUES
	(14, 2000000, 120000000000, 240000000, '2026-03-03', '2026-03-03', '2026-03-09', '2026-03-09', 1, false, 'cns', 'X', 'DEAR', 'GONE', 'ALSO', 'CORP', NULL);
INSERT INTO public.contracts_2026_03_04 VALUES
	(15, 500, 2000000000000, 100000000, '2026-03-04', '2026-03-04', '2026-03-05', '2026-03-05', 5, false, 'cns', 'A', 'buy-in', 'C', 'A', 'LOOM', NULL),
	(16, 500, 11000000000, 550000, '2026-03-04', '2026-03-04', '2026-03-05', '2026-03-05', 5, false, 'cns', 'B', 'buy-in', 'C', 'B', 'LOOM', NULL),
	(17, 2000000, 110000000000, 220000000, '2026-03-04', '2026-03-04', '2026-03-09', '2026-03-09', 1, false, 'cns', 'X', 'LAST', 'LAST', 'A', 'CORP', NULL);
INSERT INTO public.etf_legs VALUES
	('A', 'FEE', 0, 'FUND', 100, 10000000000, 100000, 'cns');
INSERT INTO public.etf_orders OVERRIDING SYSTEM VALUE VALUES
	('A', 'FEE', 1, 6, 'new', '', 'new "" "B" "FUND" create 1 "cash" 100000 2000000000 20514 0 0', '2026-03-02 13:00:00+00', '2026-03-02', 'intraday', 'accepted', '', 'B', 'create', '2026-03-02', '2026-03-03', 100000, 2000000000, 10000000000, NULL, '', false, 'intraday', false, false, NULL, false, false);
INSERT INTO public.installation VALUES
	(true, '2ffebe50-5ffe-48b1-bd93-e625612a6dab', NULL, '2026-03-02', '2026-12-24 10:54:13.360552+00');
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-03-02 13:00:00+00', 7, 7, NULL, false, '\x01bf012c000201076d656d626572730b0d08202e63737600014100035a1a00084200045a1a00084300055a1a0008440006561a001804474f4e4500075a1d0014414c534f000815000f0c4c415354', 1),
	(2, '2026-03-02 13:00:00+00', 7, 7, NULL, false, '\x01f702380002050a736563757269746965730e190b682e6373760000044b494c4e000665717569747903636e730003050a19254630000c4c4f4f4d1500050004150015140542524b2e4232610000051500160c4d4f415411003c0d62616c616e63655f6f726465720006763a000c534f4c4f1100280f74726164655f666f725f050a040007763c0068434f5250000e636f72706f726174655f626f6e6403636e7300080c7238005c46554e44000365746603636e730000000000014103313030', 2),
	(3, '2026-03-02 13:00:00+00', 8, 8, NULL, false, '\x01cb0228000203067072696365730a0907682e637376000a323032362d30322d3237044b494c4e0331303000037e2a000c434f5250052a0004150018204c4f4f4d02313000057e2900204d4f415402313000061500180c46554e44015200071500130c332d30330dcf0c33300008150013052a01cf100239300009765300203504434f5250023830', 3),
	(4, '2026-03-02 13:00:00+00', 1, 1, NULL, true, '\x01279800020308686f6c64696e67730c686f6c64696e67732e637376000142044b494c4e053130303030', 4),
	(5, '2026-03-02 13:00:00+00', 9, 9, NULL, true, '\x01990428000208067472616465730a0907c02e6373760001580944454c4956455245440a323032362d30332d3032044b494c4e01410142053130303030033130300003564000080246310d3954322d3237044c4f4f4d014101430335303002313000045e36000032150009084201441100000515000e14054f524445520d3905a8304d4f415404474f4e4501440231057104060915000d1c07484f4c494441592e3d001c534f4c4f01410142093a191a0836000756800010044855474519281942040b3221270903018504080815000d0c044d4f52524000000c1d40018c0400095641001c034f4c440a32303131a711c20401310135000a15000e1405434c4153532e77003042524b42014101420131023130', 5),
	(6, '2026-03-02 13:00:00+00', 1, 1, NULL, true, '\x0154f05300020c0a6574665f6f72646572730e6574665f6f72646572732e63737600014103464545000001420446554e440663726561746501310a323032362d30332d303204636173680431303030083230303030303030', 6),
	(7, '2026-03-02 13:00:00+00', 8, 8, NULL, true, '\x01c6053c00020e0b626f6e645f7472616465730f1d0c782e637376000141074e4f5448494e47000473656c6c014204434f52500732300501080732340508280a323032362d30332d3032190b24390000000379657300037a64000042156414036275790141ca630004040a1500161043034f4e450dc300440500100431303030050519b232bd0000057a53000044050005b200430500054d05055a5200000615001710430354574fb6a50000071500190153aea50004080e1500170c04554e440d539a4a014d0700091500170044095a29009a530114000003796573', 7),
	(8, '2026-03-02 13:00:00+00', 1, 1, NULL, false, '\x013ff03e0001010873657474696e67730873657474696e6773002863616c656e6461722e6e6f5f736574746c656d656e74203d205b22323032362d30332d3036225d0a', 8),
	(9, '2026-03-02 22:00:00+00', 2, 2, NULL, true, '\x016a400002050c696e737472756374696f6e73102e0d00642e637376000141044c4f4f4d066275795f696e000335303000038235000042150009', 9),
	(10, '2026-03-03 14:00:00+00', 1, 1, NULL, true, '\x0149f048000209067472616465730a7472616465732e6373760001580441534f460a323032362d30332d303204434f525001440143083530303030303030033130300a323032362d30332d3039', 10),
	(11, '2026-03-03 17:30:00+00', 1, 1, NULL, true, '\x014ef04d000209067472616465730a7472616465732e63737600015804444541520a323032362d30332d303304434f525004474f4e4504414c534f0732303030303030033132300a323032362d30332d3039', 11),
	(12, '2026-03-03 17:30:00+00', 2, 2, NULL, true, '\x013e300002010864656661756c74730c11092c2e6373760004414c534f0003621f000c474f4e45', 12),
	(13, '2026-03-04 20:30:00+00', 2, 2, NULL, true, '\x018201400002080c696e737472756374696f6e73102e0d00982e637376000141044c4f4f4d0f6275795f696e5f65786563757465640000000004323030300003824200004215001108023131', 13),
	(14, '2026-03-04 22:00:00+00', 1, 1, NULL, true, '\x014bf04a000209067472616465730a7472616465732e637376000158044c4153540a323032362d30332d303404434f5250044c41535401410732303030303030033131300a323032362d30332d3039', 14),
	(15, '2026-03-04 22:00:00+00', 1, 1, NULL, true, '\x011f780002010864656661756c74730c64656661756c74732e63737600044c415354', 15);
INSERT INTO public.liquidity VALUES
	('2026-03-03', 'A', 100500000, 0),
	('2026-03-03', 'ALSO', 0, 0),
	('2026-03-03', 'B', 240600000, 0),
	('2026-03-03', 'C', 0, 0),
	('2026-03-03', 'D', 100000, 0),
	('2026-03-03', 'GONE', 0, 0),
	('2026-03-03', 'LAST', 0, 0),
	('2026-03-04', 'A', 500000, 0),
	('2026-03-04', 'B', 240600000, 0),
	('2026-03-04', 'C', 0, 0),
	('2026-03-04', 'D', 5000100000, 0),
	('2026-03-04', 'LAST', 0, 0);
INSERT INTO public.losses OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-03-03', 'GONE', 'off_market', 'ALSO', 60000000);
INSERT INTO public.margin_calls VALUES
	('2026-03-02', '2026-03-02 17:00:00+00', 'B', 40000000, 12),
	('2026-03-03', '2026-03-03 17:00:00+00', 'B', 50000000, 13),
	('2026-03-03', '2026-03-03 17:00:00+00', 'D', 500010000, 13);
INSERT INTO public.members VALUES
	('A', '', '', '{}', false, NULL, 'low', 'low', false, false, NULL),
	('B', '', '', '{}', false, NULL, 'low', 'low', false, false, NULL),
	('C', '', '', '{}', false, NULL, 'low', 'low', false, false, NULL),
	('D', '', '', '{}', false, NULL, 'low', 'low', false, false, NULL),
	('ALSO', '', '', '{}', false, NULL, 'low', 'low', false, false, '2026-03-03 17:30:00+00'),
	('GONE', '', '', '{}', false, NULL, 'low', 'low', false, false, '2026-03-03 17:30:00+00'),
	('CLOSEOUT', 'Defaulters'' positions', '', '{}', false, NULL, '', '', false, false, NULL),
	('LAST', '', '', '{}', false, NULL, 'low', 'low', false, false, '2026-03-04 22:00:00+00');
INSERT INTO public.miscellaneous VALUES
	('2026-03-03', 'B', 2000000000, 'fee for ETF order A/FEE', true),
	('2026-03-03', 'A', -2000000000, 'fee for ETF order A/FEE', true);
INSERT INTO public.movements OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-03-02', 'day', 'LOOM', '2026-03-02 13:00:00+00', '{}', '{}', '{}', '{A,B}', '{6,6}', '{1,1}', '{500,500}', '{0,0}', '{10,10}'),
	(2, '2026-03-03', 'night', 'FUND', '2026-03-03 01:30:00+00', '{}', '{}', '{}', '{B}', '{6}', '{1}', '{100}', '{0}', '{10}'),
	(3, '2026-03-03', 'night', 'KILN', '2026-03-03 01:30:00+00', '{B,A}', '{-10000,10000}', '{0,6}', NULL, NULL, NULL, NULL, NULL, NULL),
	(4, '2026-03-03', 'night', 'LOOM', '2026-03-03 01:30:00+00', '{}', '{}', '{}', '{A,B}', '{3,3}', '{2,2}', '{500,500}', '{0,0}', '{10,10}'),
	(5, '2026-03-03', 'day', 'FUND', '2026-03-03 11:30:00+00', '{}', '{}', '{}', '{B}', '{6}', '{1}', '{100}', '{0}', '{10}'),
	(6, '2026-03-03', 'day', 'LOOM', '2026-03-03 11:30:00+00', '{}', '{}', '{}', '{B,A}', '{3,3}', '{2,2}', '{500,500}', '{0,0}', '{10,10}'),
	(7, '2026-03-04', 'night', 'FUND', '2026-03-04 01:30:00+00', '{}', '{}', '{}', '{B}', '{6}', '{2}', '{100}', '{0}', '{10}'),
	(8, '2026-03-04', 'night', 'LOOM', '2026-03-04 01:30:00+00', '{}', '{}', '{}', '{A,B}', '{2,2}', '{3,3}', '{500,500}', '{0,0}', '{10,10}'),
	(9, '2026-03-04', 'day', 'FUND', '2026-03-04 11:30:00+00', '{}', '{}', '{}', '{B}', '{6}', '{2}', '{100}', '{0}', '{10}'),
	(10, '2026-03-04', 'day', 'LOOM', '2026-03-04 11:30:00+00', '{}', '{}', '{}', '{B,A}', '{2,2}', '{3,3}', '{500,500}', '{0,0}', '{10,10}');
INSERT INTO public.nets OVERRIDING SYSTEM VALUE VALUES
	(13, 'CORP', 'cns', '2026-03-02', '2026-03-09', false, false, '{B,A,D,C}', '{2000000,-2000000,50001000,-50001000}', '{240000000,-240000000,5000100000,-5000100000}'),
	(14, 'CORP', 'cns', '2026-03-03', '2026-03-09', false, false, '{CLOSEOUT,CLOSEOUT}', '{2000000,-2000000}', '{240000000,-240000000}'),
	(17, 'LOOM', 'cns', '2026-03-04', '2026-03-05', false, false, '{C,A,B}', '{1000,-500,-500}', '{100550000,-100000000,-550000}'),
	(18, 'CORP', 'cns', '2026-03-04', '2026-03-09', false, false, '{CLOSEOUT,A}', '{2000000,-2000000}', '{220000000,-220000000}');
INSERT INTO public.night_cycles VALUES
	('2026-03-03', 8, 2, 2),
	('2026-03-04', 6, 0, 0);
INSERT INTO public.observations VALUES
	('2026-03-02', 'A', '2026-03-02 15:00:00+00', false, 25000000, 100000, NULL, NULL),
	('2026-03-02', 'ALSO', '2026-03-02 15:00:00+00', false, 25000000, 0, NULL, NULL),
	('2026-03-02', 'B', '2026-03-02 15:00:00+00', false, 25000000, 100000, NULL, NULL),
	('2026-03-02', 'C', '2026-03-02 15:00:00+00', false, 25000000, 100000, NULL, NULL),
	('2026-03-02', 'D', '2026-03-02 15:00:00+00', false, 25000000, 100000, NULL, NULL),
	('2026-03-02', 'GONE', '2026-03-02 15:00:00+00', false, 25000000, 0, NULL, NULL),
	('2026-03-02', 'LAST', '2026-03-02 15:00:00+00', false, 25000000, 0, NULL, NULL),
	('2026-03-03', 'A', '2026-03-03 15:00:00+00', false, 29443853, 29443853, NULL, NULL),
	('2026-03-03', 'ALSO', '2026-03-03 15:00:00+00', false, 25000000, 0, NULL, NULL),
	('2026-03-03', 'B', '2026-03-03 15:00:00+00', false, 71333720, 31333720, NULL, NULL),
	('2026-03-03', 'C', '2026-03-03 12:05:00+00', false, 25000000, 104189, NULL, NULL),
	('2026-03-03', 'D', '2026-03-03 12:05:00+00', false, 25000000, 106283, NULL, NULL),
	('2026-03-03', 'GONE', '2026-03-03 15:00:00+00', false, 25000000, 2094, NULL, NULL),
	('2026-03-03', 'LAST', '2026-03-03 15:00:00+00', false, 25000000, 0, NULL, NULL),
	('2026-03-04', 'A', '2026-03-04 15:00:00+00', false, 25000000, 8604137, NULL, NULL),
	('2026-03-04', 'B', '2026-03-04 15:00:00+00', false, 71382243, 11382243, NULL, NULL),
	('2026-03-04', 'C', '2026-03-04 15:00:00+00', false, 188633170, 188608170, NULL, NULL),
	('2026-03-04', 'D', '2026-03-04 15:00:00+00', false, 712266989, 212231989, NULL, NULL),
	('2026-03-04', 'LAST', '2026-03-04 15:00:00+00', false, 25000000, 0, NULL, NULL);
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES
	(1, '8bbe5ab2-f373-44e4-9ddf-45e801e65efc', '2026-03-02', '2026-03-02 13:00:00+00', '', '{}', 'Settings have changed: calendar.no_settlement', 'calendar.no_settlement is 2026-03-06, in place of , from 2026-03-02 08:00:00 New York time.
  Further days on which nothing settles, beyond NYSE and Federal Reserve holidays.
', '{}', 1, '', '2026-12-24 10:54:18.725909+00', '2026-12-24 10:54:19.237201+00'),
	(2, '39e2e379-2989-4f8e-86c5-bc2ea94e634b', '2026-03-02', '2026-03-02 13:00:00+00', 'A', '{}', 'Settings have changed: calendar.no_settlement', 'calendar.no_settlement is 2026-03-06, in place of , from 2026-03-02 08:00:00 New York time.
  Further days on which nothing settles, beyond NYSE and Federal Reserve holidays.
', '{}', 1, '', '2026-12-24 10:54:18.725909+00', '2026-12-24 10:54:19.25831+00'),
	(3, 'a5a42bd3-0ffc-46a6-94ca-0674a917acf8', '2026-03-02', '2026-03-02 13:00:00+00', 'ALSO', '{}', 'Settings have changed: calendar.no_settlement', 'calendar.no_settlement is 2026-03-06, in place of , from 2026-03-02 08:00:00 New York time.
  Further days on which nothing settles, beyond NYSE and Federal Reserve holidays.
', '{}', 1, '', '2026-12-24 10:54:18.725909+00', '2026-12-24 10:54:19.27662+00'),
	(4, 'f67246e2-bfca-4e75-926b-a6e8b35aa0c1', '2026-03-02', '2026-03-02 13:00:00+00', 'B', '{}', 'Settings have changed: calendar.no_settlement', 'calendar.no_settlement is 2026-03-06, in place of , from 2026-03-02 08:00:00 New York time.
  Further days on which nothing settles, beyond NYSE and Federal Reserve holidays.
', '{}', 1, '', '2026-12-24 10:54:18.725909+00', '2026-12-24 10:54:19.285752+00'),
	(5, '7d0b0145-a9b5-42c8-a911-5a297c825c50', '2026-03-02', '2026-03-02 13:00:00+00', 'C', '{}', 'Settings have changed: calendar.no_settlement', 'calendar.no_settlement is 2026-03-06, in place of , from 2026-03-02 08:00:00 New York time.
  Further days on which nothing settles, beyond NYSE and Federal Reserve holidays.
', '{}', 1, '', '2026-12-24 10:54:18.725909+00', '2026-12-24 10:54:19.297949+00'),
	(6, '36431c7a-2ee6-4b45-9765-0827714ad010', '2026-03-02', '2026-03-02 13:00:00+00', 'D', '{}', 'Settings have changed: calendar.no_settlement', 'calendar.no_settlement is 2026-03-06, in place of , from 2026-03-02 08:00:00 New York time.
  Further days on which nothing settles, beyond NYSE and Federal Reserve holidays.
', '{}', 1, '', '2026-12-24 10:54:18.725909+00', '2026-12-24 10:54:19.310044+00'),
	(7, '0b72d03e-6ce2-4e21-bc44-5cc16127c449', '2026-03-02', '2026-03-02 13:00:00+00', 'GONE', '{}', 'Settings have changed: calendar.no_settlement', 'calendar.no_settlement is 2026-03-06, in place of , from 2026-03-02 08:00:00 New York time.
  Further days on which nothing settles, beyond NYSE and Federal Reserve holidays.
', '{}', 1, '', '2026-12-24 10:54:18.725909+00', '2026-12-24 10:54:19.323518+00'),
	(8, 'df31ac82-e33d-41d2-8f1f-fa7e289de353', '2026-03-02', '2026-03-02 13:00:00+00', 'LAST', '{}', 'Settings have changed: calendar.no_settlement', 'calendar.no_settlement is 2026-03-06, in place of , from 2026-03-02 08:00:00 New York time.
  Further days on which nothing settles, beyond NYSE and Federal Reserve holidays.
', '{}', 1, '', '2026-12-24 10:54:18.725909+00', '2026-12-24 10:54:19.344772+00'),
	(9, 'c2fde78d-6f40-4dd2-ab07-aff717523227', '2026-03-02', '2026-03-02 15:00:00+00', '', '{}', 'Clearing Fund deposits are short', 'A $250,000.00; ALSO $250,000.00; B $250,000.00; C $250,000.00; D $250,000.00; GONE $250,000.00; LAST $250,000.00
', '{}', 1, '', '2026-12-24 10:54:19.277919+00', '2026-12-24 10:54:19.901325+00'),
	(10, '957e97f6-3758-47f8-bb1b-87b828b96dee', '2026-03-02', '2026-03-02 17:00:00+00', 'B', '{}', 'Margin call on B: $400,000.00 is due by 13:00', 'At the prices of 12:00 New York time on 2026-03-02, the portfolio of B has lost $400,000.00
more than today''s requirement and earlier calls cover. Its volatility charge is $1,000.00.
Deposit that amount by 13:00.
', '{}', 1, '', '2026-12-24 10:54:19.768063+00', '2026-12-24 10:54:19.910323+00'),
	(11, 'f044e811-8b29-41aa-a40c-a3de59fd4412', '2026-03-02', '2026-03-02 17:00:00+00', '', '{}', 'Margin call on B: $400,000.00 is due by 13:00', 'At the prices of 12:00 New York time on 2026-03-02, the portfolio of B has lost $400,000.00
more than today''s requirement and earlier calls cover. Its volatility charge is $1,000.00.
Deposit that amount by 13:00.
', '{}', 1, '', '2026-12-24 10:54:19.768063+00', '2026-12-24 10:54:19.939096+00'),
	(12, '03fbf775-83b4-4d7a-93ee-9a735d229371', '2026-03-02', '2026-03-02 19:00:00+00', 'A', '{}', 'Index Receipt Detail Report for the intraday cycle of 2026-03-02', 'The intraday ETF cycle of 2026-03-02 has closed. Your orders:
A/FEE, new, transaction time 2026-03-02 08:00:00: accepted
  A creation of 100 shares of FUND for B
For their values and components:
  novate report index_receipts --date 2026-03-02
  novate report etf_orders --date 2026-03-02
', '{}', 1, '', '2026-12-24 10:54:20.086059+00', '2026-12-24 10:54:20.486828+00'),
	(13, '2a808de3-30e7-4c71-90ce-c7ad3970f2c0', '2026-03-02', '2026-03-02 19:00:00+00', 'B', '{}', 'Index Receipt Detail Report for the intraday cycle of 2026-03-02', 'The intraday ETF cycle of 2026-03-02 has closed. Your orders:
A/FEE, new, transaction time 2026-03-02 08:00:00: accepted
  A creation of 100 shares of FUND for B
For their values and components:
  novate report index_receipts --date 2026-03-02
  novate report etf_orders --date 2026-03-02
', '{}', 1, '', '2026-12-24 10:54:20.086059+00', '2026-12-24 10:54:20.54835+00'),
	(14, 'fed1319b-52c0-4ccc-89a9-38b38b64ab1e', '2026-03-03', '2026-03-03 11:30:00+00', 'C', '{}', 'Buy-in notice: deliver 500 of LOOM by 2026-03-04', 'A filed a buy-in of LOOM on 2026-03-02. You are short in CNS, and liable for up to 500.
Deliver your short by 15:10 New York time on 2026-03-04: hold it at the depository, and release any exemption.
After that, A may buy what it still lacks elsewhere. You would then buy from it, at the price that it paid,
up to the lesser of your liability and what you are still short, to settle on the next settlement day.
', '{}', 1, '', '2026-12-24 10:54:27.394287+00', '2026-12-24 10:54:27.732954+00'),
	(15, 'b487490a-6f0f-45ac-b019-56dbedcb9d39', '2026-03-03', '2026-03-03 11:30:00+00', 'D', '{}', 'Buy-in notice: deliver 500 of LOOM by 2026-03-04', 'A filed a buy-in of LOOM on 2026-03-02. You are short in CNS, and liable for up to 500.
Deliver your short by 15:10 New York time on 2026-03-04: hold it at the depository, and release any exemption.
After that, A may buy what it still lacks elsewhere. You would then buy from it, at the price that it paid,
up to the lesser of your liability and what you are still short, to settle on the next settlement day.
', '{}', 1, '', '2026-12-24 10:54:27.394287+00', '2026-12-24 10:54:27.755971+00'),
	(16, '9a121339-800c-4659-b9f0-c39b86f5e536', '2026-03-03', '2026-03-03 11:30:00+00', 'C', '{}', 'Buy-in notice: deliver 500 of LOOM by 2026-03-04', 'B filed a buy-in of LOOM on 2026-03-02. You are short in CNS, and liable for up to 500.
Deliver your short by 15:10 New York time on 2026-03-04: hold it at the depository, and release any exemption.
After that, B may buy what it still lacks elsewhere. You would then buy from it, at the price that it paid,
up to the lesser of your liability and what you are still short, to settle on the next settlement day.
', '{}', 1, '', '2026-12-24 10:54:27.394287+00', '2026-12-24 10:54:27.767381+00'),
	(17, '8d748922-c0e4-476c-94f2-2a25656497de', '2026-03-03', '2026-03-03 11:30:00+00', 'D', '{}', 'Buy-in notice: deliver 500 of LOOM by 2026-03-04', 'B filed a buy-in of LOOM on 2026-03-02. You are short in CNS, and liable for up to 500.
Deliver your short by 15:10 New York time on 2026-03-04: hold it at the depository, and release any exemption.
After that, B may buy what it still lacks elsewhere. You would then buy from it, at the price that it paid,
up to the lesser of your liability and what you are still short, to settle on the next settlement day.
', '{}', 1, '', '2026-12-24 10:54:27.394287+00', '2026-12-24 10:54:27.803058+00'),
	(18, 'aa014b18-4a52-42b1-81ed-89b351b1ac3f', '2026-03-03', '2026-03-03 12:05:00+00', '', '{}', 'Liquid resources would fall short on a default', 'A $1,005,000.00; B $2,406,000.00; D $1,000.00
', '{}', 1, '', '2026-12-24 10:54:27.856501+00', '2026-12-24 10:54:28.334073+00'),
	(19, 'ca509443-f05b-482a-a4e6-79217e686d32', '2026-03-03', '2026-03-03 12:05:00+00', 'A', '{}', 'Clearing Fund: $294,438.53 is due by 10:00 on 2026-03-03', 'Your requirement is $294,438.53, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain A --date 2026-03-03
', '{}', 1, '', '2026-12-24 10:54:27.856501+00', '2026-12-24 10:54:28.374086+00'),
	(20, '70c0ce84-79a4-43cb-b449-ee8fc1d5bb2a', '2026-03-03', '2026-03-03 12:05:00+00', 'ALSO', '{}', 'Clearing Fund: $250,000.00 is due by 10:00 on 2026-03-03', 'Your requirement is $250,000.00, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain ALSO --date 2026-03-03
', '{}', 1, '', '2026-12-24 10:54:27.856501+00', '2026-12-24 10:54:28.379083+00'),
	(21, 'af38c32b-0f0c-4172-ab2e-70dc8d0ee06b', '2026-03-03', '2026-03-03 12:05:00+00', 'B', '{}', 'Clearing Fund: $713,337.20 is due by 10:00 on 2026-03-03', 'Your requirement is $713,337.20, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain B --date 2026-03-03
', '{}', 1, '', '2026-12-24 10:54:27.856501+00', '2026-12-24 10:54:28.393833+00'),
	(22, '26c0b15b-1439-4ec8-a5b8-182844262ede', '2026-03-03', '2026-03-03 12:05:00+00', 'C', '{}', 'Clearing Fund: $250,000.00 is due by 10:00 on 2026-03-03', 'Your requirement is $250,000.00, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain C --date 2026-03-03
', '{}', 1, '', '2026-12-24 10:54:27.856501+00', '2026-12-24 10:54:28.437474+00'),
	(23, '61ecece6-2007-420e-8070-71c7c0593f3f', '2026-03-03', '2026-03-03 12:05:00+00', 'D', '{}', 'Clearing Fund: $250,000.00 is due by 10:00 on 2026-03-03', 'Your requirement is $250,000.00, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain D --date 2026-03-03
', '{}', 1, '', '2026-12-24 10:54:27.856501+00', '2026-12-24 10:54:28.471451+00'),
	(24, '4221ba89-01c6-466e-b05d-1fd95466108a', '2026-03-03', '2026-03-03 12:05:00+00', 'GONE', '{}', 'Clearing Fund: $250,000.00 is due by 10:00 on 2026-03-03', 'Your requirement is $250,000.00, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain GONE --date 2026-03-03
', '{}', 1, '', '2026-12-24 10:54:27.856501+00', '2026-12-24 10:54:28.491419+00'),
	(25, '10cc41a6-11e6-4ccd-83e7-865e3a014d56', '2026-03-03', '2026-03-03 12:05:00+00', 'LAST', '{}', 'Clearing Fund: $250,000.00 is due by 10:00 on 2026-03-03', 'Your requirement is $250,000.00, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain LAST --date 2026-03-03
', '{}', 1, '', '2026-12-24 10:54:27.856501+00', '2026-12-24 10:54:28.518696+00'),
	(51, 'd3f0d9d5-190b-46ec-a58e-049d2a64ebaf', '2026-03-04', '2026-03-04 12:05:00+00', 'A', '{}', 'Clearing Fund: $250,000.00 is due by 10:00 on 2026-03-04', 'Your requirement is $250,000.00, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain A --date 2026-03-04
', '{}', 1, '', '2026-12-24 10:54:37.711282+00', '2026-12-24 10:54:38.077839+00'),
	(28, 'b50dcd3d-18f2-463d-b350-37312cd0424f', '2026-03-03', '2026-03-03 17:00:00+00', '', '{}', 'Margin call on B: $500,000.00 is due by 13:00', 'At the prices of 12:00 New York time on 2026-03-03, the portfolio of B has lost $500,000.00
more than today''s requirement and earlier calls cover. Its volatility charge is $281,200.00.
Deposit that amount by 13:00.
', '{}', 1, '', '2026-12-24 10:54:29.403639+00', '2026-12-24 10:54:29.594749+00'),
	(29, '4eb659e7-7fcd-439c-a3d8-f850d7607491', '2026-03-03', '2026-03-03 17:00:00+00', 'D', '{}', 'Margin call on D: $5,000,100.00 is due by 13:00', 'At the prices of 12:00 New York time on 2026-03-03, the portfolio of D has lost $5,000,100.00
more than today''s requirement and earlier calls cover. Its volatility charge is $1,060.00.
Deposit that amount by 13:00.
', '{}', 1, '', '2026-12-24 10:54:29.403639+00', '2026-12-24 10:54:29.608338+00'),
	(30, 'e472bedd-8182-4322-b9e6-035c0a65cf1a', '2026-03-03', '2026-03-03 17:00:00+00', '', '{}', 'Margin call on D: $5,000,100.00 is due by 13:00', 'At the prices of 12:00 New York time on 2026-03-03, the portfolio of D has lost $5,000,100.00
more than today''s requirement and earlier calls cover. Its volatility charge is $1,060.00.
Deposit that amount by 13:00.
', '{}', 1, '', '2026-12-24 10:54:29.403639+00', '2026-12-24 10:54:29.631056+00'),
	(47, '0ccd7ac4-86aa-4488-801d-5c44bac7d6d4', '2026-03-03', '2026-03-04 04:59:59.999999+00', '', '{}', 'The loss on the default of ALSO has been allocated', 'The loss on the default of ALSO is $0.00.
', '{}', 1, '', '2026-12-24 10:54:35.627934+00', '2026-12-24 10:54:35.940149+00'),
	(48, 'a8b570fe-4bcf-4cfc-a333-739381bfee53', '2026-03-03', '2026-03-04 04:59:59.999999+00', '', '{}', 'The loss on the default of GONE has been allocated', 'The loss on the default of GONE is $600,000.00.
ALSO bears $600,000.00, in the layer off_market.
', '{}', 1, '', '2026-12-24 10:54:35.627934+00', '2026-12-24 10:54:35.948531+00'),
	(49, '4dcd36b2-26a4-468c-87af-24f8f2c0428f', '2026-03-03', '2026-03-04 04:59:59.999999+00', 'ALSO', '{}', 'The loss on the default of GONE has been allocated', 'The loss on the default of GONE is $600,000.00.
ALSO bears $600,000.00, in the layer off_market.
', '{}', 1, '', '2026-12-24 10:54:35.627934+00', '2026-12-24 10:54:35.986777+00'),
	(57, '3eebf1c5-dfc5-40de-ab90-abd45b1128ae', '2026-03-04', '2026-03-04 22:00:00+00', '', '{}', 'The house has ceased to act for LAST', 'The house ceased to act for LAST at 2026-03-04 17:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-05.
', '{}', 1, '', '2026-12-24 10:54:41.493612+00', '2026-12-24 10:54:41.705651+00'),
	(58, '32a1ca5c-2c76-4ec4-9e27-95252c611ab8', '2026-03-04', '2026-03-04 22:00:00+00', 'A', '{}', 'The house has ceased to act for LAST', 'The house ceased to act for LAST at 2026-03-04 17:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-05.
', '{}', 1, '', '2026-12-24 10:54:41.493612+00', '2026-12-24 10:54:41.718332+00'),
	(59, '65f8eb0c-7f53-4cc6-b324-f50f4c8a617d', '2026-03-04', '2026-03-04 22:00:00+00', 'ALSO', '{}', 'The house has ceased to act for LAST', 'The house ceased to act for LAST at 2026-03-04 17:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-05.
', '{}', 1, '', '2026-12-24 10:54:41.493612+00', '2026-12-24 10:54:41.732663+00'),
	(60, 'dbd99778-9505-4ab8-b5ae-3451f1fae4c1', '2026-03-04', '2026-03-04 22:00:00+00', 'B', '{}', 'The house has ceased to act for LAST', 'The house ceased to act for LAST at 2026-03-04 17:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-05.
', '{}', 1, '', '2026-12-24 10:54:41.493612+00', '2026-12-24 10:54:41.749686+00'),
	(61, '4fc66c08-1c48-4513-871b-82fbc9b6efbe', '2026-03-04', '2026-03-04 22:00:00+00', 'C', '{}', 'The house has ceased to act for LAST', 'The house ceased to act for LAST at 2026-03-04 17:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-05.
', '{}', 1, '', '2026-12-24 10:54:41.493612+00', '2026-12-24 10:54:41.772658+00'),
	(62, 'd35daa82-6e09-4e3d-a0aa-fcd388f3794b', '2026-03-04', '2026-03-04 22:00:00+00', 'D', '{}', 'The house has ceased to act for LAST', 'The house ceased to act for LAST at 2026-03-04 17:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-05.
', '{}', 1, '', '2026-12-24 10:54:41.493612+00', '2026-12-24 10:54:41.78091+00'),
	(63, '9ad8d358-2aca-40a6-ba90-fc0693ba5b8d', '2026-03-04', '2026-03-04 22:00:00+00', 'GONE', '{}', 'The house has ceased to act for LAST', 'The house ceased to act for LAST at 2026-03-04 17:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-05.
', '{}', 1, '', '2026-12-24 10:54:41.493612+00', '2026-12-24 10:54:41.81089+00'),
	(64, 'c6571f9c-e431-4274-a698-ad1b6d7771ff', '2026-03-04', '2026-03-04 22:00:00+00', 'LAST', '{}', 'The house has ceased to act for LAST', 'The house ceased to act for LAST at 2026-03-04 17:00:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-05.
', '{}', 1, '', '2026-12-24 10:54:41.493612+00', '2026-12-24 10:54:41.822798+00'),
	(26, '07972314-9959-4227-ab99-207d7eecfbbc', '2026-03-03', '2026-03-03 15:00:00+00', '', '{}', 'Clearing Fund deposits are short', 'A $294,438.53; ALSO $250,000.00; B $713,337.20; C $250,000.00; D $250,000.00; GONE $250,000.00; LAST $250,000.00
', '{}', 1, '', '2026-12-24 10:54:29.033853+00', '2026-12-24 10:54:29.547728+00'),
	(27, '450243d6-d2c7-4757-98f3-21f9111c8a21', '2026-03-03', '2026-03-03 17:00:00+00', 'B', '{}', 'Margin call on B: $500,000.00 is due by 13:00', 'At the prices of 12:00 New York time on 2026-03-03, the portfolio of B has lost $500,000.00
more than today''s requirement and earlier calls cover. Its volatility charge is $281,200.00.
Deposit that amount by 13:00.
', '{}', 1, '', '2026-12-24 10:54:29.403639+00', '2026-12-24 10:54:29.584933+00'),
	(31, '62e62166-39aa-42e5-9451-fcc48a312ccf', '2026-03-03', '2026-03-03 17:30:00+00', '', '{}', 'The house has ceased to act for ALSO', 'The house ceased to act for ALSO at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.650362+00'),
	(32, '03ce6da0-9f0d-4b27-8eb3-ec5bd942c390', '2026-03-03', '2026-03-03 17:30:00+00', 'A', '{}', 'The house has ceased to act for ALSO', 'The house ceased to act for ALSO at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.697269+00'),
	(33, '62d82bcf-b3f3-4110-98ac-21d12d2bd7aa', '2026-03-03', '2026-03-03 17:30:00+00', 'ALSO', '{}', 'The house has ceased to act for ALSO', 'The house ceased to act for ALSO at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.731008+00'),
	(34, '2ead2d3d-93cb-4237-93d4-efa6ac1abaf9', '2026-03-03', '2026-03-03 17:30:00+00', 'B', '{}', 'The house has ceased to act for ALSO', 'The house ceased to act for ALSO at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.763513+00'),
	(35, '1adc0d44-3f72-4bd0-8951-79d58fdaadba', '2026-03-03', '2026-03-03 17:30:00+00', 'C', '{}', 'The house has ceased to act for ALSO', 'The house ceased to act for ALSO at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.81705+00'),
	(36, '9afe3725-5fd4-48bf-8277-c4ea5a775985', '2026-03-03', '2026-03-03 17:30:00+00', 'D', '{}', 'The house has ceased to act for ALSO', 'The house ceased to act for ALSO at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.835195+00'),
	(37, '6cd5d434-f9fc-4dec-9513-269eb27c053a', '2026-03-03', '2026-03-03 17:30:00+00', 'GONE', '{}', 'The house has ceased to act for ALSO', 'The house ceased to act for ALSO at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.851527+00'),
	(38, '22ff3c74-bb44-426f-9d3e-123a61077be6', '2026-03-03', '2026-03-03 17:30:00+00', 'LAST', '{}', 'The house has ceased to act for ALSO', 'The house ceased to act for ALSO at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.89362+00'),
	(39, '9e78cd4e-aa36-44bf-bfe8-15f668c3836c', '2026-03-03', '2026-03-03 17:30:00+00', '', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:30.963775+00'),
	(40, 'e40c0f08-7489-45d5-8bf3-b85d026120bd', '2026-03-03', '2026-03-03 17:30:00+00', 'A', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:31.052509+00'),
	(41, 'a52c0a42-7c70-4a85-bc9a-cf1b25694736', '2026-03-03', '2026-03-03 17:30:00+00', 'ALSO', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:31.103083+00'),
	(42, '3f103ec5-903a-4444-b413-7d1aaa202f4b', '2026-03-03', '2026-03-03 17:30:00+00', 'B', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:31.15886+00'),
	(43, 'b0577dd2-f4f9-43aa-aed6-eafbc24909fb', '2026-03-03', '2026-03-03 17:30:00+00', 'C', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:31.189192+00'),
	(44, '7ea5878c-816e-4633-bdd0-1912c828fdeb', '2026-03-03', '2026-03-03 17:30:00+00', 'D', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:31.221556+00'),
	(45, 'f779081c-5699-46f2-986b-c19f11f35d18', '2026-03-03', '2026-03-03 17:30:00+00', 'GONE', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:31.247268+00'),
	(46, '70cca067-f6bd-4d73-ad6b-1a80a9ecb940', '2026-03-03', '2026-03-03 17:30:00+00', 'LAST', '{}', 'The house has ceased to act for GONE', 'The house ceased to act for GONE at 2026-03-03 12:30:00 New York time. Inputs from it or naming it
are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and
will settle. Any loss is allocated at the end of 2026-03-03.
', '{}', 1, '', '2026-12-24 10:54:30.436739+00', '2026-12-24 10:54:31.313725+00'),
	(50, '9f98dc6c-fd77-450f-a137-da4e5cbebc4d', '2026-03-04', '2026-03-04 12:05:00+00', '', '{}', 'Liquid resources would fall short on a default', 'A $5,000.00; B $2,406,000.00; D $50,001,000.00
', '{}', 1, '', '2026-12-24 10:54:37.711282+00', '2026-12-24 10:54:38.04874+00'),
	(52, '3f6d8aa3-96b6-4076-9de5-eee42637bc32', '2026-03-04', '2026-03-04 12:05:00+00', 'B', '{}', 'Clearing Fund: $713,822.43 is due by 10:00 on 2026-03-04', 'Your requirement is $713,822.43, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain B --date 2026-03-04
', '{}', 1, '', '2026-12-24 10:54:37.711282+00', '2026-12-24 10:54:38.086471+00'),
	(53, '6a73806f-f0ac-4bb3-af33-ec3388e4d62c', '2026-03-04', '2026-03-04 12:05:00+00', 'C', '{}', 'Clearing Fund: $1,886,331.70 is due by 10:00 on 2026-03-04', 'Your requirement is $1,886,331.70, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain C --date 2026-03-04
', '{}', 1, '', '2026-12-24 10:54:37.711282+00', '2026-12-24 10:54:38.103113+00'),
	(54, '0aedead7-c835-4944-b5ed-8078f0bcab81', '2026-03-04', '2026-03-04 12:05:00+00', 'D', '{}', 'Clearing Fund: $7,122,669.89 is due by 10:00 on 2026-03-04', 'Your requirement is $7,122,669.89, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain D --date 2026-03-04
', '{}', 1, '', '2026-12-24 10:54:37.711282+00', '2026-12-24 10:54:38.112051+00'),
	(55, '01099061-6193-4df5-8116-1db0ef2795f4', '2026-03-04', '2026-03-04 12:05:00+00', 'LAST', '{}', 'Clearing Fund: $250,000.00 is due by 10:00 on 2026-03-04', 'Your requirement is $250,000.00, and your deposit $0.00.
The requirement is worked out again at 10:00 New York time, and the lower figure is due.
For what makes it up:
  novate explain LAST --date 2026-03-04
', '{}', 1, '', '2026-12-24 10:54:37.711282+00', '2026-12-24 10:54:38.129684+00'),
	(56, 'bf105ad9-fb0d-4967-8664-0b94181a85cd', '2026-03-04', '2026-03-04 15:00:00+00', '', '{}', 'Clearing Fund deposits are short', 'A $250,000.00; B $713,822.43; C $1,886,331.70; D $7,122,669.89; LAST $250,000.00
', '{}', 1, '', '2026-12-24 10:54:37.918878+00', '2026-12-24 10:54:38.137775+00');
INSERT INTO public.outliers VALUES
	(13, 'X', 'ASOF', '2026-03-02', '2026-03-09', 'D', 'C', 'CORP', true, 5000000000, 500000000, DEFAULT, DEFAULT, '2026-03-03', 0, false),
	(14, 'X', 'DEAR', '2026-03-03', '2026-03-09', 'GONE', 'ALSO', 'CORP', true, 240000000, 60000000, DEFAULT, DEFAULT, '2026-03-03', 0, false),
	(17, 'X', 'LAST', '2026-03-04', '2026-03-09', 'LAST', 'A', 'CORP', true, 220000000, 40000000, DEFAULT, DEFAULT, '2026-03-04', 0, false);
INSERT INTO public.portfolio_books VALUES
	('\x465396c357822784967d016ff760a26345c25e299abb1394ba1363b1fd558efe', '{LOOM}', '{500}', '{500000}', '{10000000000}', '{}', '{}'),
	('\xc21140ea97da6df188913b74bec73114e02b9ea119ce52a67e9a3e47261617cc', '{LOOM}', '{-500}', '{-500000}', '{10000000000}', '{}', '{}'),
	('\x015a93028ca93c1d27a9a1884fc301701de3e9442ba13b92ee31d1242f266bea', '{CORP,FUND,KILN,LOOM}', '{-2000000,-100,10000,500}', '{-240000000,-100000,100000000,500000}', '{100000000000,10000000000,100000000000,10000000000}', '{}', '{}'),
	('\x8636bb2ed86e62d99a5717a464988757d3cd57574f53668f395f1de934041adc', '{CORP,FUND,KILN,LOOM}', '{2000000,100,-10000,500}', '{240000000,100000,-100000000,500000}', '{100000000000,10000000000,100000000000,10000000000}', '{}', '{}'),
	('\xd0e849329cc667b70406a57e0780ff863ca3c10223315952bc794d25f49c288d', '{CORP,LOOM}', '{-1000,-500}', '{-100000,-500000}', '{100000000000,10000000000}', '{0,500}', '{0,1}'),
	('\x83baccbbfaaa1fc9a0472476bfac0e723eed117490abb68a2ef7f54040c5e75a', '{MOAT}', '{-10}', '{-10000}', '{10000000000}', '{}', '{}'),
	('\xbe96c176992e777e0215b301052b4c46ca2c533a8ccadc77612dbb4833bb1ae0', '{CORP,LOOM}', '{1000,-500}', '{100000,-500000}', '{100000000000,10000000000}', '{0,500}', '{0,1}'),
	('\x415afe4e33f7a9b7b9272bda2bbdb68d3113422295fc2777c50d0446f21418d1', '{MOAT}', '{10}', '{10000}', '{10000000000}', '{}', '{}'),
	('\x1ee1ea556de97e465ddab35dfa762e391b3e2c7651c1afcfce837de99cb7b167', '{CORP,LOOM}', '{-50001000,-500}', '{-5000100000,-500000}', '{100000000000,10000000000}', '{0,500}', '{0,1}'),
	('\x15a2599e03962976b01ee10261c4432b7fc3cfc76bf6b93a81a99adb83a21cd8', '{CORP,LOOM}', '{50001000,-500}', '{5000100000,-500000}', '{100000000000,10000000000}', '{0,500}', '{0,1}'),
	('\x755a92da20cdb4a9937ee378c3efb6d73dcc032d190f9610767a064847b60f64', '{CORP}', '{-2000000}', '{-240000000}', '{100000000000}', '{}', '{}'),
	('\xb93782f60cfd2fc4d59844614dd2bc68cadbd8d17bcceef66c7b8c39e4f937a6', '{CORP}', '{2000000}', '{240000000}', '{100000000000}', '{}', '{}'),
	('\xa444bd36f422b843fdbb94b8a09a4343304dae5bb1aa8368094ed8d8502b8f51', '{CORP,FUND,LOOM}', '{-2000000,-100,500}', '{-240000000,-100000,500000}', '{90000000000,10000000000,10000000000}', '{0,100,0}', '{0,1,0}'),
	('\xc5e232e4d23417862ac5428a0e7dda54b40c2f6eeac3c092af12d7f248be4377', '{CORP,FUND,LOOM}', '{2000000,100,500}', '{240000000,100000,500000}', '{90000000000,10000000000,10000000000}', '{}', '{}'),
	('\x8a28bc25c6da6b21d6fc25fc710f96d8216c63d1d4f840eee267109f2d65ac15', '{CORP,LOOM}', '{-50001000,-500}', '{-5000100000,-500000}', '{90000000000,10000000000}', '{0,500}', '{0,2}'),
	('\xf756198c16d6f36520b69ae2bdbf1f18744764e068b2716466fe46bf709859c0', '{CORP,LOOM}', '{50001000,-500}', '{5000100000,-500000}', '{90000000000,10000000000}', '{0,500}', '{0,2}'),
	('\xaa4cd738c5dec4ebe2385324d9e90df937a0c676e301437bdfbd0a297e0aa626', '{CORP}', '{2000000}', '{220000000}', '{90000000000}', '{}', '{}');
INSERT INTO public.portfolios VALUES
	('2026-03-02 15:00:00+00', 'A', 'requirement', 'cns', '\x465396c357822784967d016ff760a26345c25e299abb1394ba1363b1fd558efe'),
	('2026-03-02 15:00:00+00', 'B', 'requirement', 'cns', '\x465396c357822784967d016ff760a26345c25e299abb1394ba1363b1fd558efe'),
	('2026-03-02 15:00:00+00', 'C', 'requirement', 'cns', '\xc21140ea97da6df188913b74bec73114e02b9ea119ce52a67e9a3e47261617cc'),
	('2026-03-02 15:00:00+00', 'D', 'requirement', 'cns', '\xc21140ea97da6df188913b74bec73114e02b9ea119ce52a67e9a3e47261617cc'),
	('2026-03-03 12:05:00+00', 'A', 'requirement', 'cns', '\x015a93028ca93c1d27a9a1884fc301701de3e9442ba13b92ee31d1242f266bea'),
	('2026-03-03 12:05:00+00', 'B', 'requirement', 'cns', '\x8636bb2ed86e62d99a5717a464988757d3cd57574f53668f395f1de934041adc'),
	('2026-03-03 12:05:00+00', 'C', 'requirement', 'cns', '\xd0e849329cc667b70406a57e0780ff863ca3c10223315952bc794d25f49c288d'),
	('2026-03-03 12:05:00+00', 'D', 'requirement', 'balance_order', '\x83baccbbfaaa1fc9a0472476bfac0e723eed117490abb68a2ef7f54040c5e75a'),
	('2026-03-03 12:05:00+00', 'D', 'requirement', 'cns', '\xbe96c176992e777e0215b301052b4c46ca2c533a8ccadc77612dbb4833bb1ae0'),
	('2026-03-03 12:05:00+00', 'GONE', 'requirement', 'balance_order', '\x415afe4e33f7a9b7b9272bda2bbdb68d3113422295fc2777c50d0446f21418d1'),
	('2026-03-03 15:00:00+00', 'A', 'requirement', 'cns', '\x015a93028ca93c1d27a9a1884fc301701de3e9442ba13b92ee31d1242f266bea'),
	('2026-03-03 15:00:00+00', 'B', 'requirement', 'cns', '\x8636bb2ed86e62d99a5717a464988757d3cd57574f53668f395f1de934041adc'),
	('2026-03-03 15:00:00+00', 'C', 'requirement', 'cns', '\x1ee1ea556de97e465ddab35dfa762e391b3e2c7651c1afcfce837de99cb7b167'),
	('2026-03-03 15:00:00+00', 'D', 'requirement', 'balance_order', '\x83baccbbfaaa1fc9a0472476bfac0e723eed117490abb68a2ef7f54040c5e75a'),
	('2026-03-03 15:00:00+00', 'D', 'requirement', 'cns', '\x15a2599e03962976b01ee10261c4432b7fc3cfc76bf6b93a81a99adb83a21cd8'),
	('2026-03-03 15:00:00+00', 'GONE', 'requirement', 'balance_order', '\x415afe4e33f7a9b7b9272bda2bbdb68d3113422295fc2777c50d0446f21418d1'),
	('2026-03-03 17:30:00+00', 'ALSO', 'closeout', 'cns', '\x755a92da20cdb4a9937ee378c3efb6d73dcc032d190f9610767a064847b60f64'),
	('2026-03-03 17:30:00+00', 'GONE', 'closeout', 'balance_order', '\x415afe4e33f7a9b7b9272bda2bbdb68d3113422295fc2777c50d0446f21418d1'),
	('2026-03-03 17:30:00+00', 'GONE', 'closeout', 'cns', '\xb93782f60cfd2fc4d59844614dd2bc68cadbd8d17bcceef66c7b8c39e4f937a6'),
	('2026-03-04 12:05:00+00', 'A', 'requirement', 'cns', '\xa444bd36f422b843fdbb94b8a09a4343304dae5bb1aa8368094ed8d8502b8f51'),
	('2026-03-04 12:05:00+00', 'B', 'requirement', 'cns', '\xc5e232e4d23417862ac5428a0e7dda54b40c2f6eeac3c092af12d7f248be4377'),
	('2026-03-04 12:05:00+00', 'C', 'requirement', 'cns', '\x8a28bc25c6da6b21d6fc25fc710f96d8216c63d1d4f840eee267109f2d65ac15'),
	('2026-03-04 12:05:00+00', 'D', 'requirement', 'cns', '\xf756198c16d6f36520b69ae2bdbf1f18744764e068b2716466fe46bf709859c0'),
	('2026-03-04 15:00:00+00', 'A', 'requirement', 'cns', '\xa444bd36f422b843fdbb94b8a09a4343304dae5bb1aa8368094ed8d8502b8f51'),
	('2026-03-04 15:00:00+00', 'B', 'requirement', 'cns', '\xc5e232e4d23417862ac5428a0e7dda54b40c2f6eeac3c092af12d7f248be4377'),
	('2026-03-04 15:00:00+00', 'C', 'requirement', 'cns', '\x8a28bc25c6da6b21d6fc25fc710f96d8216c63d1d4f840eee267109f2d65ac15'),
	('2026-03-04 15:00:00+00', 'D', 'requirement', 'cns', '\xf756198c16d6f36520b69ae2bdbf1f18744764e068b2716466fe46bf709859c0'),
	('2026-03-04 22:00:00+00', 'LAST', 'closeout', 'cns', '\xaa4cd738c5dec4ebe2385324d9e90df937a0c676e301437bdfbd0a297e0aa626');
INSERT INTO public.positions VALUES
	('2026-03-02', 'LOOM', 10000000000, '{A,B,C,D}', '{500,500,-500,-500}', '{1,1,1,1}', '{500000,500000,-500000,-500000}'),
	('2026-03-03', 'FUND', 10000000000, '{A,B}', '{-100,100}', '{1,1}', '{-100000,100000}'),
	('2026-03-03', 'LOOM', 10000000000, '{A,B,C,D}', '{500,500,-500,-500}', '{2,2,2,2}', '{500000,500000,-500000,-500000}'),
	('2026-03-04', 'FUND', 10000000000, '{A,B}', '{-100,100}', '{2,2}', '{-100000,100000}'),
	('2026-03-04', 'LOOM', 10000000000, '{A,B,C,D}', '{500,500,-500,-500}', '{3,3,3,3}', '{500000,500000,-500000,-500000}');
INSERT INTO public.rejects OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-03-02', 5, 'trades.csv', 8, 'BAD_PRICE', 'price "10.00": with this quantity the trade is worth more than 1000000000000.00; check both'),
	(2, '2026-03-02', 5, 'trades.csv', 10, 'UNKNOWN_SECURITY', 'cusip "BRKB": no such security; correct the identifier, or add it to securities.csv');
INSERT INTO public.requirements VALUES
	('2026-03-02', 'A', '2026-03-02 15:00:00+00', false, true, 2, 12, 100000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"date": "2026-03-02", "total": "250000.00", "member": "A", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "1000.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}], "positions": 1, "volatility": "1000.00", "market_value": "5000.00", "contract_value": "5000.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}]}, "warnings": [{"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-25"}], "volatility": "1000.00", "mark_to_market": "0.00"}}'),
	('2026-03-02', 'ALSO', '2026-03-02 15:00:00+00', false, true, 2, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"date": "2026-03-02", "total": "250000.00", "member": "ALSO", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}'),
	('2026-03-02', 'B', '2026-03-02 15:00:00+00', false, true, 2, 12, 100000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"date": "2026-03-02", "total": "250000.00", "member": "B", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "1000.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}], "positions": 1, "volatility": "1000.00", "market_value": "5000.00", "contract_value": "5000.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}]}, "warnings": [{"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-25"}], "volatility": "1000.00", "mark_to_market": "0.00"}}'),
	('2026-03-02', 'C', '2026-03-02 15:00:00+00', false, true, 2, 12, 100000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"date": "2026-03-02", "total": "250000.00", "member": "C", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "1000.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}], "positions": 1, "volatility": "1000.00", "market_value": "-5000.00", "contract_value": "-5000.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}]}, "warnings": [{"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-25"}], "volatility": "1000.00", "mark_to_market": "0.00"}}'),
	('2026-03-02', 'D', '2026-03-02 15:00:00+00', false, true, 2, 12, 100000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"date": "2026-03-02", "total": "250000.00", "member": "D", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "1000.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}], "positions": 1, "volatility": "1000.00", "market_value": "-5000.00", "contract_value": "-5000.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}]}, "warnings": [{"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-25"}], "volatility": "1000.00", "mark_to_market": "0.00"}}'),
	('2026-03-02', 'GONE', '2026-03-02 15:00:00+00', false, true, 2, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"date": "2026-03-02", "total": "250000.00", "member": "GONE", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}'),
	('2026-03-02', 'LAST', '2026-03-02 15:00:00+00', false, true, 2, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"date": "2026-03-02", "total": "250000.00", "member": "LAST", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-02-27", "mla": "0.00", "from": "2025-02-25", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'ALSO', '2026-03-03 15:00:00+00', false, true, 2, 13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"mrd": {"days": 1, "charge": "0.00", "volatility_rise": "0.00", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "250000.00", "member": "ALSO", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'A', '2026-03-03 15:00:00+00', false, true, 2, 13, 28120000, 0, 0, 0, 1323853, 0, 0, 0, 0, 0, 29443853, 0, '{"mrd": {"days": 1, "charge": "13238.53", "volatility_rise": "8825.68", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "294438.53", "member": "A", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "13238.53", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "281200.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "116162.87", "class": "illiquid", "gross": "1006000.00", "charge": "0.00", "impact": "5707.84"}, {"v1": "46188.02", "class": "corporate_bond", "gross": "2000000.00", "charge": "0.00", "impact": "206.56"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "1006000.00", "charge": "201200.00", "positions": 3}, {"class": "corporate_bond", "gross": "2000000.00", "charge": "80000.00", "positions": 1}], "positions": 4, "volatility": "281200.00", "market_value": "-996000.00", "contract_value": "-1396000.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "KILN", "value": "1000000.00", "amount": "200000.00", "symbol": "KILN", "quantity": 10000}, {"book": "cns", "cusip": "CORP", "value": "-2000000.00", "amount": "80000.00", "symbol": "CORP", "quantity": -2000000}, {"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}, {"book": "cns", "cusip": "FUND", "value": "-1000.00", "amount": "200.00", "symbol": "FUND", "quantity": -100}]}, "warnings": [{"code": "stale_price", "cusip": "CORP", "symbol": "CORP", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "stale_price", "cusip": "KILN", "symbol": "KILN", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "KILN", "symbol": "KILN", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "FUND", "symbol": "FUND", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "FUND", "symbol": "FUND", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "volatility": "281200.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'A', '2026-03-03 12:05:00+00', true, false, 2, 12, 28120000, 0, 0, 0, 1323853, 0, 0, 0, 0, 0, 29443853, NULL, '{"mrd": {"days": 1, "charge": "13238.53", "volatility_rise": "8825.68", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "294438.53", "member": "A", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "13238.53", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "281200.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "116162.87", "class": "illiquid", "gross": "1006000.00", "charge": "0.00", "impact": "5707.84"}, {"v1": "46188.02", "class": "corporate_bond", "gross": "2000000.00", "charge": "0.00", "impact": "206.56"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "1006000.00", "charge": "201200.00", "positions": 3}, {"class": "corporate_bond", "gross": "2000000.00", "charge": "80000.00", "positions": 1}], "positions": 4, "volatility": "281200.00", "market_value": "-996000.00", "contract_value": "-1396000.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "KILN", "value": "1000000.00", "amount": "200000.00", "symbol": "KILN", "quantity": 10000}, {"book": "cns", "cusip": "CORP", "value": "-2000000.00", "amount": "80000.00", "symbol": "CORP", "quantity": -2000000}, {"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}, {"book": "cns", "cusip": "FUND", "value": "-1000.00", "amount": "200.00", "symbol": "FUND", "quantity": -100}]}, "warnings": [{"code": "stale_price", "cusip": "CORP", "symbol": "CORP", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "stale_price", "cusip": "KILN", "symbol": "KILN", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "KILN", "symbol": "KILN", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "FUND", "symbol": "FUND", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "FUND", "symbol": "FUND", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "volatility": "281200.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'ALSO', '2026-03-03 12:05:00+00', true, false, 2, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, NULL, '{"mrd": {"days": 1, "charge": "0.00", "volatility_rise": "0.00", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "250000.00", "member": "ALSO", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'B', '2026-03-03 15:00:00+00', false, true, 2, 13, 28120000, 40000000, 0, 0, 3213720, 0, 0, 0, 0, 0, 71333720, 0, '{"mrd": {"days": 1, "charge": "32137.20", "volatility_rise": "8825.68", "mark_to_market_rise": "12599.12"}, "date": "2026-03-03", "total": "713337.20", "member": "B", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "32137.20", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "281200.00", "backtesting": "0.00", "mark_to_market": "400000.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "116162.87", "class": "illiquid", "gross": "1006000.00", "charge": "0.00", "impact": "5707.84"}, {"v1": "46188.02", "class": "corporate_bond", "gross": "2000000.00", "charge": "0.00", "impact": "206.56"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "1006000.00", "charge": "201200.00", "positions": 3}, {"class": "corporate_bond", "gross": "2000000.00", "charge": "80000.00", "positions": 1}], "positions": 4, "volatility": "281200.00", "market_value": "1006000.00", "contract_value": "1406000.00", "mark_to_market": "400000.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "KILN", "value": "-1000000.00", "amount": "200000.00", "symbol": "KILN", "quantity": -10000}, {"book": "cns", "cusip": "CORP", "value": "2000000.00", "amount": "80000.00", "symbol": "CORP", "quantity": 2000000}, {"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}, {"book": "cns", "cusip": "FUND", "value": "1000.00", "amount": "200.00", "symbol": "FUND", "quantity": 100}], "mark_to_market": [{"book": "cns", "cusip": "CORP", "value": "2000000.00", "amount": "400000.00", "symbol": "CORP", "quantity": 2000000}]}, "warnings": [{"code": "stale_price", "cusip": "CORP", "symbol": "CORP", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "stale_price", "cusip": "KILN", "symbol": "KILN", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "KILN", "symbol": "KILN", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "FUND", "symbol": "FUND", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "FUND", "symbol": "FUND", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "volatility": "281200.00", "mark_to_market": "400000.00"}}'),
	('2026-03-03', 'LAST', '2026-03-03 15:00:00+00', false, true, 2, 13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"mrd": {"days": 1, "charge": "0.00", "volatility_rise": "0.00", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "250000.00", "member": "LAST", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'B', '2026-03-03 12:05:00+00', true, false, 2, 12, 28120000, 40000000, 0, 0, 3213720, 0, 0, 0, 0, 0, 71333720, NULL, '{"mrd": {"days": 1, "charge": "32137.20", "volatility_rise": "8825.68", "mark_to_market_rise": "12599.12"}, "date": "2026-03-03", "total": "713337.20", "member": "B", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "32137.20", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "281200.00", "backtesting": "0.00", "mark_to_market": "400000.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "116162.87", "class": "illiquid", "gross": "1006000.00", "charge": "0.00", "impact": "5707.84"}, {"v1": "46188.02", "class": "corporate_bond", "gross": "2000000.00", "charge": "0.00", "impact": "206.56"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "1006000.00", "charge": "201200.00", "positions": 3}, {"class": "corporate_bond", "gross": "2000000.00", "charge": "80000.00", "positions": 1}], "positions": 4, "volatility": "281200.00", "market_value": "1006000.00", "contract_value": "1406000.00", "mark_to_market": "400000.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "KILN", "value": "-1000000.00", "amount": "200000.00", "symbol": "KILN", "quantity": -10000}, {"book": "cns", "cusip": "CORP", "value": "2000000.00", "amount": "80000.00", "symbol": "CORP", "quantity": 2000000}, {"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}, {"book": "cns", "cusip": "FUND", "value": "1000.00", "amount": "200.00", "symbol": "FUND", "quantity": 100}], "mark_to_market": [{"book": "cns", "cusip": "CORP", "value": "2000000.00", "amount": "400000.00", "symbol": "CORP", "quantity": 2000000}]}, "warnings": [{"code": "stale_price", "cusip": "CORP", "symbol": "CORP", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "stale_price", "cusip": "KILN", "symbol": "KILN", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "KILN", "symbol": "KILN", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "FUND", "symbol": "FUND", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "FUND", "symbol": "FUND", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "volatility": "281200.00", "mark_to_market": "400000.00"}}'),
	('2026-03-03', 'C', '2026-03-03 15:00:00+00', false, false, 2, 13, 200104000, 0, 25000, 0, 9449529, 0, 0, 0, 0, 0, 209578529, NULL, '{"mrd": {"days": 1, "charge": "94495.29", "volatility_rise": "62996.86", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "2095785.29", "member": "C", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "94495.29", "fails": "250.00", "special": "0.00", "coverage": "0.00", "volatility": "2001040.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}, {"v1": "1154723.63", "class": "corporate_bond", "gross": "50001000.00", "charge": "0.00", "impact": "25820.66"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}, {"class": "corporate_bond", "gross": "50001000.00", "charge": "2000040.00", "positions": 1}], "positions": 2, "volatility": "2001040.00", "market_value": "-50006000.00", "contract_value": "-50006000.00", "mark_to_market": "0.00"}], "fails": "250.00", "drivers": {"fails": [{"age": 1, "book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "250.00", "symbol": "LOOM", "quantity": -500}], "volatility": [{"book": "cns", "cusip": "CORP", "value": "-50001000.00", "amount": "2000040.00", "symbol": "CORP", "quantity": -50001000}, {"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}]}, "warnings": [{"code": "stale_price", "cusip": "CORP", "symbol": "CORP", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "fail_bands": [{"rate": "0.05", "value": "5000.00", "charge": "250.00", "oldest": 1, "youngest": 1, "positions": 1}], "volatility": "2001040.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'C', '2026-03-03 12:05:00+00', true, true, 2, 12, 104000, 0, 25000, 0, 189, 0, 0, 0, 0, 0, 25000000, 0, '{"mrd": {"days": 1, "charge": "1.89", "volatility_rise": "1.26", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "250000.00", "member": "C", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "1.89", "fails": "250.00", "special": "0.00", "coverage": "0.00", "volatility": "1040.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}, {"v1": "23.09", "class": "corporate_bond", "gross": "1000.00", "charge": "0.00", "impact": "0.00"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}, {"class": "corporate_bond", "gross": "1000.00", "charge": "40.00", "positions": 1}], "positions": 2, "volatility": "1040.00", "market_value": "-6000.00", "contract_value": "-6000.00", "mark_to_market": "0.00"}], "fails": "250.00", "drivers": {"fails": [{"age": 1, "book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "250.00", "symbol": "LOOM", "quantity": -500}], "volatility": [{"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}, {"book": "cns", "cusip": "CORP", "value": "-1000.00", "amount": "40.00", "symbol": "CORP", "quantity": -1000}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "CORP", "symbol": "CORP", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}], "fail_bands": [{"rate": "0.05", "value": "5000.00", "charge": "250.00", "oldest": 1, "youngest": 1, "positions": 1}], "volatility": "1040.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'D', '2026-03-03 15:00:00+00', false, false, 2, 13, 200106000, 0, 25000, 0, 9449623, 0, 0, 0, 0, 0, 209580623, NULL, '{"mrd": {"days": 1, "charge": "94496.23", "volatility_rise": "62997.49", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "2095806.23", "member": "D", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "94496.23", "fails": "250.00", "special": "0.00", "coverage": "0.00", "volatility": "2001060.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}, {"v1": "1154723.63", "class": "corporate_bond", "gross": "50001000.00", "charge": "0.00", "impact": "25820.66"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}, {"class": "corporate_bond", "gross": "50001000.00", "charge": "2000040.00", "positions": 1}], "positions": 2, "volatility": "2001040.00", "market_value": "49996000.00", "contract_value": "49996000.00", "mark_to_market": "0.00"}, {"mla": {"charge": "0.00", "groups": [{"v1": "11.55", "class": "illiquid", "gross": "100.00", "charge": "0.00", "impact": "0.01"}], "scaling": 1}, "book": "balance_order", "haircuts": [{"class": "illiquid", "gross": "100.00", "charge": "20.00", "positions": 1}], "positions": 1, "volatility": "20.00", "market_value": "-100.00", "contract_value": "-100.00", "mark_to_market": "0.00"}], "fails": "250.00", "drivers": {"fails": [{"age": 1, "book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "250.00", "symbol": "LOOM", "quantity": -500}], "volatility": [{"book": "cns", "cusip": "CORP", "value": "50001000.00", "amount": "2000040.00", "symbol": "CORP", "quantity": 50001000}, {"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}, {"book": "balance_order", "cusip": "MOAT", "value": "-100.00", "amount": "20.00", "symbol": "MOAT", "quantity": -10}]}, "warnings": [{"code": "stale_price", "cusip": "CORP", "symbol": "CORP", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "MOAT", "symbol": "MOAT", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "MOAT", "symbol": "MOAT", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "fail_bands": [{"rate": "0.05", "value": "5000.00", "charge": "250.00", "oldest": 1, "youngest": 1, "positions": 1}], "volatility": "2001060.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'D', '2026-03-03 12:05:00+00', true, true, 2, 12, 106000, 0, 25000, 0, 283, 0, 0, 0, 0, 0, 25000000, 0, '{"mrd": {"days": 1, "charge": "2.83", "volatility_rise": "1.89", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "250000.00", "member": "D", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "2.83", "fails": "250.00", "special": "0.00", "coverage": "0.00", "volatility": "1060.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}, {"v1": "23.09", "class": "corporate_bond", "gross": "1000.00", "charge": "0.00", "impact": "0.00"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}, {"class": "corporate_bond", "gross": "1000.00", "charge": "40.00", "positions": 1}], "positions": 2, "volatility": "1040.00", "market_value": "-4000.00", "contract_value": "-4000.00", "mark_to_market": "0.00"}, {"mla": {"charge": "0.00", "groups": [{"v1": "11.55", "class": "illiquid", "gross": "100.00", "charge": "0.00", "impact": "0.01"}], "scaling": 1}, "book": "balance_order", "haircuts": [{"class": "illiquid", "gross": "100.00", "charge": "20.00", "positions": 1}], "positions": 1, "volatility": "20.00", "market_value": "-100.00", "contract_value": "-100.00", "mark_to_market": "0.00"}], "fails": "250.00", "drivers": {"fails": [{"age": 1, "book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "250.00", "symbol": "LOOM", "quantity": -500}], "volatility": [{"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}, {"book": "cns", "cusip": "CORP", "value": "1000.00", "amount": "40.00", "symbol": "CORP", "quantity": 1000}, {"book": "balance_order", "cusip": "MOAT", "value": "-100.00", "amount": "20.00", "symbol": "MOAT", "quantity": -10}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}, {"code": "stale_price", "cusip": "CORP", "symbol": "CORP", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "stale_price", "cusip": "MOAT", "symbol": "MOAT", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "MOAT", "symbol": "MOAT", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "fail_bands": [{"rate": "0.05", "value": "5000.00", "charge": "250.00", "oldest": 1, "youngest": 1, "positions": 1}], "volatility": "1060.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'GONE', '2026-03-03 15:00:00+00', false, true, 2, 13, 2000, 0, 0, 0, 94, 0, 0, 0, 0, 0, 25000000, 0, '{"mrd": {"days": 1, "charge": "0.94", "volatility_rise": "0.63", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "250000.00", "member": "GONE", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.94", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "20.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "11.55", "class": "illiquid", "gross": "100.00", "charge": "0.00", "impact": "0.01"}], "scaling": 1}, "book": "balance_order", "haircuts": [{"class": "illiquid", "gross": "100.00", "charge": "20.00", "positions": 1}], "positions": 1, "volatility": "20.00", "market_value": "100.00", "contract_value": "100.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "balance_order", "cusip": "MOAT", "value": "100.00", "amount": "20.00", "symbol": "MOAT", "quantity": 10}]}, "warnings": [{"code": "stale_price", "cusip": "MOAT", "symbol": "MOAT", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "MOAT", "symbol": "MOAT", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "volatility": "20.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'GONE', '2026-03-03 12:05:00+00', true, false, 2, 12, 2000, 0, 0, 0, 94, 0, 0, 0, 0, 0, 25000000, NULL, '{"mrd": {"days": 1, "charge": "0.94", "volatility_rise": "0.63", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "250000.00", "member": "GONE", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.94", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "20.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "11.55", "class": "illiquid", "gross": "100.00", "charge": "0.00", "impact": "0.01"}], "scaling": 1}, "book": "balance_order", "haircuts": [{"class": "illiquid", "gross": "100.00", "charge": "20.00", "positions": 1}], "positions": 1, "volatility": "20.00", "market_value": "100.00", "contract_value": "100.00", "mark_to_market": "0.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "balance_order", "cusip": "MOAT", "value": "100.00", "amount": "20.00", "symbol": "MOAT", "quantity": 10}]}, "warnings": [{"code": "stale_price", "cusip": "MOAT", "symbol": "MOAT", "message": "the last close is of 2026-02-27; add the one of 2026-03-02"}, {"code": "short_history", "cusip": "MOAT", "symbol": "MOAT", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-26"}], "volatility": "20.00", "mark_to_market": "0.00"}}'),
	('2026-03-03', 'LAST', '2026-03-03 12:05:00+00', true, false, 2, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, NULL, '{"mrd": {"days": 1, "charge": "0.00", "volatility_rise": "0.00", "mark_to_market_rise": "0.00"}, "date": "2026-03-03", "total": "250000.00", "member": "LAST", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-02", "mla": "0.00", "from": "2025-02-26", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}'),
	('2026-03-04', 'A', '2026-03-04 15:00:00+00', false, true, 2, 14, 7320000, 0, 5000, 0, 1284137, 0, 0, 0, 0, 0, 25000000, 0, '{"mrd": {"days": 2, "charge": "12841.37", "volatility_rise": "8560.91", "mark_to_market_rise": "0.00"}, "date": "2026-03-04", "total": "250000.00", "member": "A", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "12841.37", "fails": "50.00", "special": "0.00", "coverage": "0.00", "volatility": "73200.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "692.82", "class": "illiquid", "gross": "6000.00", "charge": "0.00", "impact": "2.63"}, {"v1": "41569.22", "class": "corporate_bond", "gross": "1800000.00", "charge": "0.00", "impact": "176.36"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "6000.00", "charge": "1200.00", "positions": 2}, {"class": "corporate_bond", "gross": "1800000.00", "charge": "72000.00", "positions": 1}], "positions": 3, "volatility": "73200.00", "market_value": "-1796000.00", "contract_value": "-2396000.00", "mark_to_market": "0.00"}], "fails": "50.00", "drivers": {"fails": [{"age": 1, "book": "cns", "cusip": "FUND", "value": "-1000.00", "amount": "50.00", "symbol": "FUND", "quantity": -100}], "volatility": [{"book": "cns", "cusip": "CORP", "value": "-1800000.00", "amount": "72000.00", "symbol": "CORP", "quantity": -2000000}, {"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}, {"book": "cns", "cusip": "FUND", "value": "-1000.00", "amount": "200.00", "symbol": "FUND", "quantity": -100}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}, {"code": "stale_price", "cusip": "FUND", "symbol": "FUND", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "FUND", "symbol": "FUND", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}], "fail_bands": [{"rate": "0.05", "value": "1000.00", "charge": "50.00", "oldest": 1, "youngest": 1, "positions": 1}], "volatility": "73200.00", "mark_to_market": "0.00"}}'),
	('2026-03-04', 'A', '2026-03-04 12:05:00+00', true, false, 2, 14, 7320000, 0, 5000, 0, 1284137, 0, 0, 0, 0, 0, 25000000, NULL, '{"mrd": {"days": 2, "charge": "12841.37", "volatility_rise": "8560.91", "mark_to_market_rise": "0.00"}, "date": "2026-03-04", "total": "250000.00", "member": "A", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "12841.37", "fails": "50.00", "special": "0.00", "coverage": "0.00", "volatility": "73200.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "692.82", "class": "illiquid", "gross": "6000.00", "charge": "0.00", "impact": "2.63"}, {"v1": "41569.22", "class": "corporate_bond", "gross": "1800000.00", "charge": "0.00", "impact": "176.36"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "6000.00", "charge": "1200.00", "positions": 2}, {"class": "corporate_bond", "gross": "1800000.00", "charge": "72000.00", "positions": 1}], "positions": 3, "volatility": "73200.00", "market_value": "-1796000.00", "contract_value": "-2396000.00", "mark_to_market": "0.00"}], "fails": "50.00", "drivers": {"fails": [{"age": 1, "book": "cns", "cusip": "FUND", "value": "-1000.00", "amount": "50.00", "symbol": "FUND", "quantity": -100}], "volatility": [{"book": "cns", "cusip": "CORP", "value": "-1800000.00", "amount": "72000.00", "symbol": "CORP", "quantity": -2000000}, {"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}, {"book": "cns", "cusip": "FUND", "value": "-1000.00", "amount": "200.00", "symbol": "FUND", "quantity": -100}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}, {"code": "stale_price", "cusip": "FUND", "symbol": "FUND", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "FUND", "symbol": "FUND", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}], "fail_bands": [{"rate": "0.05", "value": "1000.00", "charge": "50.00", "oldest": 1, "youngest": 1, "positions": 1}], "volatility": "73200.00", "mark_to_market": "0.00"}}'),
	('2026-03-04', 'B', '2026-03-04 15:00:00+00', false, true, 2, 14, 7320000, 60000000, 0, 0, 4062243, 0, 0, 0, 0, 0, 71382243, 0, '{"mrd": {"days": 2, "charge": "40622.43", "volatility_rise": "8560.91", "mark_to_market_rise": "18520.71"}, "date": "2026-03-04", "total": "713822.43", "member": "B", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "40622.43", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "73200.00", "backtesting": "0.00", "mark_to_market": "600000.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "692.82", "class": "illiquid", "gross": "6000.00", "charge": "0.00", "impact": "2.63"}, {"v1": "41569.22", "class": "corporate_bond", "gross": "1800000.00", "charge": "0.00", "impact": "176.36"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "6000.00", "charge": "1200.00", "positions": 2}, {"class": "corporate_bond", "gross": "1800000.00", "charge": "72000.00", "positions": 1}], "positions": 3, "volatility": "73200.00", "market_value": "1806000.00", "contract_value": "2406000.00", "mark_to_market": "600000.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "CORP", "value": "1800000.00", "amount": "72000.00", "symbol": "CORP", "quantity": 2000000}, {"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}, {"book": "cns", "cusip": "FUND", "value": "1000.00", "amount": "200.00", "symbol": "FUND", "quantity": 100}], "mark_to_market": [{"book": "cns", "cusip": "CORP", "value": "1800000.00", "amount": "600000.00", "symbol": "CORP", "quantity": 2000000}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}, {"code": "stale_price", "cusip": "FUND", "symbol": "FUND", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "FUND", "symbol": "FUND", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}], "volatility": "73200.00", "mark_to_market": "600000.00"}}'),
	('2026-03-04', 'B', '2026-03-04 12:05:00+00', true, false, 2, 14, 7320000, 60000000, 0, 0, 4062243, 0, 0, 0, 0, 0, 71382243, NULL, '{"mrd": {"days": 2, "charge": "40622.43", "volatility_rise": "8560.91", "mark_to_market_rise": "18520.71"}, "date": "2026-03-04", "total": "713822.43", "member": "B", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "40622.43", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "73200.00", "backtesting": "0.00", "mark_to_market": "600000.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "692.82", "class": "illiquid", "gross": "6000.00", "charge": "0.00", "impact": "2.63"}, {"v1": "41569.22", "class": "corporate_bond", "gross": "1800000.00", "charge": "0.00", "impact": "176.36"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "6000.00", "charge": "1200.00", "positions": 2}, {"class": "corporate_bond", "gross": "1800000.00", "charge": "72000.00", "positions": 1}], "positions": 3, "volatility": "73200.00", "market_value": "1806000.00", "contract_value": "2406000.00", "mark_to_market": "600000.00"}], "fails": "0.00", "drivers": {"volatility": [{"book": "cns", "cusip": "CORP", "value": "1800000.00", "amount": "72000.00", "symbol": "CORP", "quantity": 2000000}, {"book": "cns", "cusip": "LOOM", "value": "5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": 500}, {"book": "cns", "cusip": "FUND", "value": "1000.00", "amount": "200.00", "symbol": "FUND", "quantity": 100}], "mark_to_market": [{"book": "cns", "cusip": "CORP", "value": "1800000.00", "amount": "600000.00", "symbol": "CORP", "quantity": 2000000}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}, {"code": "stale_price", "cusip": "FUND", "symbol": "FUND", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "FUND", "symbol": "FUND", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}], "volatility": "73200.00", "mark_to_market": "600000.00"}}'),
	('2026-03-04', 'C', '2026-03-04 15:00:00+00', false, true, 2, 14, 180103600, 0, 25000, 0, 8504570, 0, 0, 0, 0, 0, 188633170, 0, '{"mrd": {"days": 2, "charge": "85045.70", "volatility_rise": "56697.13", "mark_to_market_rise": "0.00"}, "date": "2026-03-04", "total": "1886331.70", "member": "C", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "85045.70", "fails": "250.00", "special": "0.00", "coverage": "0.00", "volatility": "1801036.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}, {"v1": "1039251.27", "class": "corporate_bond", "gross": "45000900.00", "charge": "0.00", "impact": "22046.07"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}, {"class": "corporate_bond", "gross": "45000900.00", "charge": "1800036.00", "positions": 1}], "positions": 2, "volatility": "1801036.00", "market_value": "-45005900.00", "contract_value": "-50006000.00", "mark_to_market": "0.00"}], "fails": "250.00", "drivers": {"fails": [{"age": 2, "book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "250.00", "symbol": "LOOM", "quantity": -500}], "volatility": [{"book": "cns", "cusip": "CORP", "value": "-45000900.00", "amount": "1800036.00", "symbol": "CORP", "quantity": -50001000}, {"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}], "fail_bands": [{"rate": "0.05", "value": "5000.00", "charge": "250.00", "oldest": 2, "youngest": 2, "positions": 1}], "volatility": "1801036.00", "mark_to_market": "0.00"}}'),
	('2026-03-04', 'C', '2026-03-04 12:05:00+00', true, false, 2, 14, 180103600, 0, 25000, 0, 8504570, 0, 0, 0, 0, 0, 188633170, NULL, '{"mrd": {"days": 2, "charge": "85045.70", "volatility_rise": "56697.13", "mark_to_market_rise": "0.00"}, "date": "2026-03-04", "total": "1886331.70", "member": "C", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "85045.70", "fails": "250.00", "special": "0.00", "coverage": "0.00", "volatility": "1801036.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}, {"v1": "1039251.27", "class": "corporate_bond", "gross": "45000900.00", "charge": "0.00", "impact": "22046.07"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}, {"class": "corporate_bond", "gross": "45000900.00", "charge": "1800036.00", "positions": 1}], "positions": 2, "volatility": "1801036.00", "market_value": "-45005900.00", "contract_value": "-50006000.00", "mark_to_market": "0.00"}], "fails": "250.00", "drivers": {"fails": [{"age": 2, "book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "250.00", "symbol": "LOOM", "quantity": -500}], "volatility": [{"book": "cns", "cusip": "CORP", "value": "-45000900.00", "amount": "1800036.00", "symbol": "CORP", "quantity": -50001000}, {"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}], "fail_bands": [{"rate": "0.05", "value": "5000.00", "charge": "250.00", "oldest": 2, "youngest": 2, "positions": 1}], "volatility": "1801036.00", "mark_to_market": "0.00"}}'),
	('2026-03-04', 'D', '2026-03-04 15:00:00+00', false, true, 2, 14, 180103600, 500010000, 25000, 0, 32128389, 0, 0, 0, 0, 0, 712266989, 0, '{"mrd": {"days": 2, "charge": "321283.89", "volatility_rise": "56697.12", "mark_to_market_rise": "157492.15"}, "date": "2026-03-04", "total": "7122669.89", "member": "D", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "321283.89", "fails": "250.00", "special": "0.00", "coverage": "0.00", "volatility": "1801036.00", "backtesting": "0.00", "mark_to_market": "5000100.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}, {"v1": "1039251.27", "class": "corporate_bond", "gross": "45000900.00", "charge": "0.00", "impact": "22046.07"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}, {"class": "corporate_bond", "gross": "45000900.00", "charge": "1800036.00", "positions": 1}], "positions": 2, "volatility": "1801036.00", "market_value": "44995900.00", "contract_value": "49996000.00", "mark_to_market": "5000100.00"}], "fails": "250.00", "drivers": {"fails": [{"age": 2, "book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "250.00", "symbol": "LOOM", "quantity": -500}], "volatility": [{"book": "cns", "cusip": "CORP", "value": "45000900.00", "amount": "1800036.00", "symbol": "CORP", "quantity": 50001000}, {"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}], "mark_to_market": [{"book": "cns", "cusip": "CORP", "value": "45000900.00", "amount": "5000100.00", "symbol": "CORP", "quantity": 50001000}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}], "fail_bands": [{"rate": "0.05", "value": "5000.00", "charge": "250.00", "oldest": 2, "youngest": 2, "positions": 1}], "volatility": "1801036.00", "mark_to_market": "5000100.00"}}'),
	('2026-03-04', 'D', '2026-03-04 12:05:00+00', true, false, 2, 14, 180103600, 500010000, 25000, 0, 32128389, 0, 0, 0, 0, 0, 712266989, NULL, '{"mrd": {"days": 2, "charge": "321283.89", "volatility_rise": "56697.12", "mark_to_market_rise": "157492.15"}, "date": "2026-03-04", "total": "7122669.89", "member": "D", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "321283.89", "fails": "250.00", "special": "0.00", "coverage": "0.00", "volatility": "1801036.00", "backtesting": "0.00", "mark_to_market": "5000100.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "books": [{"mla": {"charge": "0.00", "groups": [{"v1": "577.35", "class": "illiquid", "gross": "5000.00", "charge": "0.00", "impact": "2.00"}, {"v1": "1039251.27", "class": "corporate_bond", "gross": "45000900.00", "charge": "0.00", "impact": "22046.07"}], "scaling": 1}, "book": "cns", "haircuts": [{"class": "illiquid", "gross": "5000.00", "charge": "1000.00", "positions": 1}, {"class": "corporate_bond", "gross": "45000900.00", "charge": "1800036.00", "positions": 1}], "positions": 2, "volatility": "1801036.00", "market_value": "44995900.00", "contract_value": "49996000.00", "mark_to_market": "5000100.00"}], "fails": "250.00", "drivers": {"fails": [{"age": 2, "book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "250.00", "symbol": "LOOM", "quantity": -500}], "volatility": [{"book": "cns", "cusip": "CORP", "value": "45000900.00", "amount": "1800036.00", "symbol": "CORP", "quantity": 50001000}, {"book": "cns", "cusip": "LOOM", "value": "-5000.00", "amount": "1000.00", "symbol": "LOOM", "quantity": -500}], "mark_to_market": [{"book": "cns", "cusip": "CORP", "value": "45000900.00", "amount": "5000100.00", "symbol": "CORP", "quantity": 50001000}]}, "warnings": [{"code": "stale_price", "cusip": "LOOM", "symbol": "LOOM", "message": "the last close is of 2026-02-27; add the one of 2026-03-03"}, {"code": "short_history", "cusip": "LOOM", "symbol": "LOOM", "message": "closes begin on 2026-02-27, so it takes the illiquid haircut in place of VaR; that needs a close on or before 2025-02-27"}], "fail_bands": [{"rate": "0.05", "value": "5000.00", "charge": "250.00", "oldest": 2, "youngest": 2, "positions": 1}], "volatility": "1801036.00", "mark_to_market": "5000100.00"}}'),
	('2026-03-04', 'LAST', '2026-03-04 15:00:00+00', false, true, 2, 14, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, 0, '{"mrd": {"days": 2, "charge": "0.00", "volatility_rise": "0.00", "mark_to_market_rise": "0.00"}, "date": "2026-03-04", "total": "250000.00", "member": "LAST", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}'),
	('2026-03-04', 'LAST', '2026-03-04 12:05:00+00', true, false, 2, 14, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 25000000, NULL, '{"mrd": {"days": 2, "charge": "0.00", "volatility_rise": "0.00", "mark_to_market_rise": "0.00"}, "date": "2026-03-04", "total": "250000.00", "member": "LAST", "charges": {"ecp": "0.00", "mla": "0.00", "mrd": "0.00", "fails": "0.00", "special": "0.00", "coverage": "0.00", "volatility": "0.00", "backtesting": "0.00", "mark_to_market": "0.00", "intraday_backtesting": "0.00"}, "assessment": {"to": "2026-03-03", "mla": "0.00", "from": "2025-02-27", "fails": "0.00", "volatility": "0.00", "mark_to_market": "0.00"}}');
INSERT INTO public.schema_versions VALUES
	(1, 0, true, '2026-12-24 10:54:12.239188'),
	(2, 1, true, '2026-12-24 10:54:12.360002'),
	(3, 2, true, '2026-12-24 10:54:12.795259'),
	(4, 3, true, '2026-12-24 10:54:12.823563'),
	(5, 4, true, '2026-12-24 10:54:12.886088'),
	(6, 5, true, '2026-12-24 10:54:12.968159'),
	(7, 6, true, '2026-12-24 10:54:13.043619'),
	(8, 7, true, '2026-12-24 10:54:13.073069'),
	(9, 8, true, '2026-12-24 10:54:13.305847'),
	(10, 9, true, '2026-12-24 10:54:13.317267');
INSERT INTO public.securities VALUES
	('KILN', 'KILN', '', 'equity', 'cns', 0, false, false, '', NULL, '', 0, false, ''),
	('LOOM', 'LOOM', '', 'equity', 'cns', 0, false, false, '', NULL, '', 0, false, ''),
	('BRK.B', 'BRK.B', '', 'equity', 'cns', 0, false, false, '', NULL, '', 0, false, ''),
	('MOAT', 'MOAT', '', 'equity', 'balance_order', 0, false, false, '', NULL, '', 0, false, ''),
	('SOLO', 'SOLO', '', 'equity', 'trade_for_trade', 0, false, false, '', NULL, '', 0, false, ''),
	('CORP', 'CORP', '', 'corporate_bond', 'cns', 0, false, false, '', NULL, '', 0, false, ''),
	('FUND', 'FUND', '', 'etf', 'cns', 0, false, false, '', NULL, 'A', 100, false, '');
INSERT INTO public.settings OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-03-02 05:00:00+00', '# Novate is not affiliated with DTCC, and the figures marked "assumed" are not NSCC''s.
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
intraday_every = "2h"  # changed from "15m" (rulebook)
# Portfolios are kept for the intraday backtest.
slices = []  # changed from ["12:00", "15:00"] (assumed)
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
liquidation_days = 1  # changed from 3 (assumed)
# What the house itself bears of each loss, before the members do.
corporate_contribution = 0.00  # rulebook
# Members share a loss by their mean requirement over this many business days.
lookback_days = 70  # rulebook
'),
	(2, '2026-03-02 13:00:00+00', '# Novate is not affiliated with DTCC, and the figures marked "assumed" are not NSCC''s.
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
no_settlement = ["2026-03-06"]  # changed from [] (assumed)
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
intraday_every = "2h"  # changed from "15m" (rulebook)
# Portfolios are kept for the intraday backtest.
slices = []  # changed from ["12:00", "15:00"] (assumed)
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
liquidation_days = 1  # changed from 3 (assumed)
# What the house itself bears of each loss, before the members do.
corporate_contribution = 0.00  # rulebook
# Members share a loss by their mean requirement over this many business days.
lookback_days = 70  # rulebook
');
INSERT INTO public.settlements VALUES
	('2026-03-02', 'A', 0, 500000, 0, 500000, 0),
	('2026-03-02', 'B', 0, 500000, 0, 500000, 0),
	('2026-03-02', 'C', 0, -500000, 0, -500000, 0),
	('2026-03-02', 'D', 0, -500000, 0, -500000, 0),
	('2026-03-03', 'A', 500000, 99900000, -2000000000, 400000, -1900000000),
	('2026-03-03', 'B', 500000, -99900000, 2000000000, 600000, 1900000000),
	('2026-03-03', 'C', -500000, 0, 0, -500000, 0),
	('2026-03-03', 'D', -500000, 0, 0, -500000, 0),
	('2026-03-04', 'A', 400000, 0, 0, 400000, 0),
	('2026-03-04', 'B', 600000, 0, 0, 600000, 0),
	('2026-03-04', 'C', -500000, 0, 0, -500000, 0),
	('2026-03-04', 'D', -500000, 0, 0, -500000, 0);
INSERT INTO public.steps VALUES
	('2026-03-02', 0, 'etf_cycle_open', '2026-03-02 05:30:00+00', NULL, 'intraday', '2026-03-02 13:00:00+00', '', false),
	('2026-03-02', 1, 'day_cycle_open', '2026-03-02 11:30:00+00', '2026-03-02', '', '2026-03-02 13:00:00+00', '', false),
	('2026-03-02', 2, 'margin_publish', '2026-03-02 12:05:00+00', NULL, '', '2026-03-02 13:00:00+00', '', false),
	('2026-03-02', 3, 'margin_due', '2026-03-02 15:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 4, 'same_day_cutoff', '2026-03-02 16:30:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 5, 'trade_summary', '2026-03-02 16:45:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 6, 'intraday_check', '2026-03-02 17:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 7, 'intraday_check', '2026-03-02 19:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 8, 'etf_cycle_close', '2026-03-02 19:00:00+00', NULL, 'intraday', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 9, 'etf_cycle_open', '2026-03-02 19:00:00+00', NULL, 'primary', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 10, 'day_cycle_close', '2026-03-02 20:10:00+00', '2026-03-02', '', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 11, 'intraday_check', '2026-03-02 21:00:00+00', NULL, '', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 12, 'money_settlement', '2026-03-02 21:30:00+00', '2026-03-02', '', '2026-03-02 22:00:00+00', '', false),
	('2026-03-02', 13, 'etf_cycle_close', '2026-03-03 01:00:00+00', NULL, 'primary', '2026-03-03 14:00:00+00', '', false),
	('2026-03-02', 14, 'bond_comparison', '2026-03-03 01:00:00+00', NULL, '', '2026-03-03 14:00:00+00', '', false),
	('2026-03-02', 15, 'night_cycle', '2026-03-03 01:30:00+00', '2026-03-03', '', '2026-03-03 14:00:00+00', '', false),
	('2026-03-02', 16, 'etf_cycle_open', '2026-03-03 02:00:00+00', NULL, 'supplemental', '2026-03-03 14:00:00+00', '', false),
	('2026-03-02', 17, 'trade_summary', '2026-03-03 02:00:00+00', NULL, '', '2026-03-03 14:00:00+00', '', false),
	('2026-03-02', 18, 'etf_cycle_close', '2026-03-03 04:30:00+00', NULL, 'supplemental', '2026-03-03 14:00:00+00', '', false),
	('2026-03-02', 19, 'end_of_day', '2026-03-03 04:59:59.999999+00', NULL, '', '2026-03-03 14:00:00+00', '', false),
	('2026-03-03', 0, 'etf_cycle_open', '2026-03-03 05:30:00+00', NULL, 'intraday', '2026-03-03 14:00:00+00', '', false),
	('2026-03-03', 1, 'day_cycle_open', '2026-03-03 11:30:00+00', '2026-03-03', '', '2026-03-03 14:00:00+00', '', false),
	('2026-03-03', 2, 'margin_publish', '2026-03-03 12:05:00+00', NULL, '', '2026-03-03 14:00:00+00', '', false),
	('2026-03-03', 3, 'margin_due', '2026-03-03 15:00:00+00', NULL, '', '2026-03-03 17:30:00+00', '', false),
	('2026-03-03', 4, 'same_day_cutoff', '2026-03-03 16:30:00+00', NULL, '', '2026-03-03 17:30:00+00', '', false),
	('2026-03-03', 5, 'trade_summary', '2026-03-03 16:45:00+00', NULL, '', '2026-03-03 17:30:00+00', '', false),
	('2026-03-03', 6, 'intraday_check', '2026-03-03 17:00:00+00', NULL, '', '2026-03-03 17:30:00+00', '', false),
	('2026-03-03', 7, 'intraday_check', '2026-03-03 19:00:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 8, 'etf_cycle_close', '2026-03-03 19:00:00+00', NULL, 'intraday', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 9, 'etf_cycle_open', '2026-03-03 19:00:00+00', NULL, 'primary', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 10, 'day_cycle_close', '2026-03-03 20:10:00+00', '2026-03-03', '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 11, 'intraday_check', '2026-03-03 21:00:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 12, 'money_settlement', '2026-03-03 21:30:00+00', '2026-03-03', '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 13, 'etf_cycle_close', '2026-03-04 01:00:00+00', NULL, 'primary', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 14, 'bond_comparison', '2026-03-04 01:00:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 15, 'night_cycle', '2026-03-04 01:30:00+00', '2026-03-04', '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 16, 'etf_cycle_open', '2026-03-04 02:00:00+00', NULL, 'supplemental', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 17, 'trade_summary', '2026-03-04 02:00:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 18, 'etf_cycle_close', '2026-03-04 04:30:00+00', NULL, 'supplemental', '2026-03-04 20:30:00+00', '', false),
	('2026-03-03', 19, 'end_of_day', '2026-03-04 04:59:59.999999+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 13, 'etf_cycle_close', '2026-03-05 01:00:00+00', NULL, 'primary', NULL, '', false),
	('2026-03-04', 14, 'bond_comparison', '2026-03-05 01:00:00+00', NULL, '', NULL, '', false),
	('2026-03-04', 15, 'night_cycle', '2026-03-05 01:30:00+00', '2026-03-05', '', NULL, '', false),
	('2026-03-04', 16, 'etf_cycle_open', '2026-03-05 02:00:00+00', NULL, 'supplemental', NULL, '', false),
	('2026-03-04', 0, 'etf_cycle_open', '2026-03-04 05:30:00+00', NULL, 'intraday', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 1, 'day_cycle_open', '2026-03-04 11:30:00+00', '2026-03-04', '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 2, 'margin_publish', '2026-03-04 12:05:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 3, 'margin_due', '2026-03-04 15:00:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 4, 'same_day_cutoff', '2026-03-04 16:30:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 5, 'trade_summary', '2026-03-04 16:45:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 6, 'intraday_check', '2026-03-04 17:00:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 7, 'intraday_check', '2026-03-04 19:00:00+00', NULL, '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 8, 'etf_cycle_close', '2026-03-04 19:00:00+00', NULL, 'intraday', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 9, 'etf_cycle_open', '2026-03-04 19:00:00+00', NULL, 'primary', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 10, 'day_cycle_close', '2026-03-04 20:10:00+00', '2026-03-04', '', '2026-03-04 20:30:00+00', '', false),
	('2026-03-04', 11, 'intraday_check', '2026-03-04 21:00:00+00', NULL, '', '2026-03-04 22:00:00+00', '', false),
	('2026-03-04', 12, 'money_settlement', '2026-03-04 21:30:00+00', '2026-03-04', '', '2026-03-04 22:00:00+00', '', false),
	('2026-03-04', 17, 'trade_summary', '2026-03-05 02:00:00+00', NULL, '', NULL, '', false),
	('2026-03-04', 18, 'etf_cycle_close', '2026-03-05 04:30:00+00', NULL, 'supplemental', NULL, '', false),
	('2026-03-04', 19, 'end_of_day', '2026-03-05 04:59:59.999999+00', NULL, '', NULL, '', false);
INSERT INTO public.submissions OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-03-02 13:00:00+00', 'members', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(2, '2026-03-02 13:00:00+00', 'securities', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(3, '2026-03-02 13:00:00+00', 'prices', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(4, '2026-03-02 13:00:00+00', 'holdings', 'operator', 'first', 1, 'test', '2026-03-02/fbbe773104a560d907594ec3ca7e3dde75ed15d218697f599710d0de9c335dc4', '\xfbbe773104a560d907594ec3ca7e3dde75ed15d218697f599710d0de9c335dc4', false, ''),
	(5, '2026-03-02 13:00:00+00', 'trades', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(6, '2026-03-02 13:00:00+00', 'etf_orders', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(7, '2026-03-02 13:00:00+00', 'bond_trades', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(8, '2026-03-02 13:00:00+00', 'settings', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(9, '2026-03-02 22:00:00+00', 'instructions', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(10, '2026-03-03 14:00:00+00', 'trades', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(11, '2026-03-03 17:30:00+00', 'trades', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(12, '2026-03-03 17:30:00+00', 'defaults', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(13, '2026-03-04 20:30:00+00', 'instructions', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(14, '2026-03-04 22:00:00+00', 'trades', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, ''),
	(15, '2026-03-04 22:00:00+00', 'defaults', 'operator', 'first', 1, 'test', NULL, '\xe3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', false, '');
INSERT INTO public.tasks VALUES
	('2026-03-02/open', '[{"at": "2026-03-02T00:30:00-05:00", "step": "etf_cycle_open", "cycle": "intraday"}, {"at": "2026-03-02T06:30:00-05:00", "step": "day_cycle_open", "settles": "2026-03-02"}, {"at": "2026-03-02T07:05:00-05:00", "step": "margin_publish"}, {"at": "2026-03-02T10:00:00-05:00", "step": "margin_due"}, {"at": "2026-03-02T11:30:00-05:00", "step": "same_day_cutoff"}, {"at": "2026-03-02T11:45:00-05:00", "step": "trade_summary"}, {"at": "2026-03-02T12:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T14:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T14:00:00-05:00", "step": "etf_cycle_close", "cycle": "intraday"}, {"at": "2026-03-02T14:00:00-05:00", "step": "etf_cycle_open", "cycle": "primary"}, {"at": "2026-03-02T15:10:00-05:00", "step": "day_cycle_close", "settles": "2026-03-02"}, {"at": "2026-03-02T16:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-02T16:30:00-05:00", "step": "money_settlement", "settles": "2026-03-02"}, {"at": "2026-03-02T20:00:00-05:00", "step": "etf_cycle_close", "cycle": "primary"}, {"at": "2026-03-02T20:00:00-05:00", "step": "bond_comparison"}, {"at": "2026-03-02T20:30:00-05:00", "step": "night_cycle", "settles": "2026-03-03"}, {"at": "2026-03-02T21:00:00-05:00", "step": "etf_cycle_open", "cycle": "supplemental"}, {"at": "2026-03-02T21:00:00-05:00", "step": "trade_summary"}, {"at": "2026-03-02T23:30:00-05:00", "step": "etf_cycle_close", "cycle": "supplemental"}, {"at": "2026-03-02T23:59:59.999999-05:00", "step": "end_of_day"}]'),
	('2026-03-02 00:30:00/etf_cycle_open/done', '{"held_orders_released": 0}'),
	('2026-03-02 06:30:00/day_cycle_open/groups', '[]'),
	('2026-03-02 06:30:00/day_cycle_open/done', '{}'),
	('2026-03-02 07:05:00/margin_publish/done', '{"members": 0, "members_short": 0, "total_deficit": "0.00", "total_requirement": "0.00"}'),
	('2026-03-02 10:00:00/margin_due/done', '{"members": 7, "members_short": 7, "total_deficit": "1750000.00", "total_requirement": "1750000.00"}'),
	('2026-03-02 11:30:00/same_day_cutoff/done', '{"pended_orders_expired": 0}'),
	('2026-03-02 11:45:00/trade_summary/done', '{"summary": 1, "contracts": 12}'),
	('2026-03-02 12:00:00/intraday_check/done', '{"calls": 1, "called": "400000.00", "checks": 0, "skipped": 0}'),
	('2026-03-02 14:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}'),
	('2026-03-02 14:00:00/etf_cycle_close/done', '{"pended": 0, "accepted": 1, "rejected": 0}'),
	('2026-03-02 14:00:00/etf_cycle_open/done', '{"held_orders_released": 0}'),
	('2026-03-02 15:10:00/day_cycle_close/done', '{"passes": 0, "shares_allocated": 0}'),
	('2026-03-02 16:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 0}'),
	('2026-03-02 16:30:00/money_settlement/done', '{"payers": 0, "net_to_pay": "0.00", "open_positions": 4}'),
	('2026-03-02 20:00:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}'),
	('2026-03-02 20:00:00/bond_comparison/done', '{"trades_compared": 0, "submissions_uncompared": 0}'),
	('2026-03-02 20:30:00/night_cycle/groups', '[{"to": "LOOM", "from": "FUND", "securities": 3}]'),
	('2026-03-02 20:30:00/night_cycle/from FUND', '{"completed": 2, "transactions": 8, "completed_by_age": 2}'),
	('2026-03-02 20:30:00/night_cycle/balance orders', '{"balance_orders": 1}'),
	('2026-03-02 20:30:00/night_cycle/done', '{"completed": 2, "transactions": 8, "completed_by_age": 2}'),
	('2026-03-02 21:00:00/etf_cycle_open/done', '{"held_orders_released": 0}'),
	('2026-03-02 21:00:00/trade_summary/done', '{"summary": 2, "contracts": 0}'),
	('2026-03-02 23:30:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}'),
	('2026-03-02 23:59:59.999999/end_of_day/done', '{"date": "2026-03-02", "fails": 2, "trades": 12, "net_due": "10000.00", "rejects": 2, "gross_due": "10000.00", "net_to_pay": "0.00", "gross_value": "200003414210.00"}'),
	('2026-03-03 00:30:00/etf_cycle_open/done', '{"held_orders_released": 0}'),
	('2026-03-03 06:30:00/day_cycle_open/groups', '[{"to": "LOOM", "from": "FUND", "securities": 2}]'),
	('2026-03-03 06:30:00/day_cycle_open/done', '{}'),
	('2026-03-03 07:05:00/margin_publish/done', '{"members": 7, "members_short": 7, "total_deficit": "2257775.73", "total_requirement": "2257775.73"}'),
	('2026-03-03 10:00:00/margin_due/done', '{"members": 7, "members_short": 7, "total_deficit": "2257775.73", "total_requirement": "2257775.73"}'),
	('2026-03-03 11:30:00/same_day_cutoff/done', '{"pended_orders_expired": 0}'),
	('2026-03-03 12:00:00/intraday_check/done', '{"calls": 2, "called": "5500100.00", "checks": 0, "skipped": 0}'),
	('2026-03-03 14:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 0}'),
	('2026-03-03 14:00:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}'),
	('2026-03-03 14:00:00/etf_cycle_open/done', '{"held_orders_released": 0}'),
	('2026-03-03 15:10:00/day_cycle_close/done', '{"passes": 0, "shares_allocated": 0}'),
	('2026-03-03 20:00:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}'),
	('2026-03-03 20:00:00/bond_comparison/done', '{"trades_compared": 0, "submissions_uncompared": 0}'),
	('2026-03-03 20:30:00/night_cycle/balance orders', '{"balance_orders": 0}'),
	('2026-03-03 21:00:00/trade_summary/done', '{"summary": 2, "contracts": 1}'),
	('2026-03-03 23:59:59.999999/end_of_day/done', '{"date": "2026-03-03", "fails": 3, "trades": 2, "net_due": "999000.00", "rejects": 0, "gross_due": "1001000.00", "net_to_pay": "19000000.00", "gross_value": "52400000.00"}'),
	('2026-03-04 12:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 0}'),
	('2026-03-04 14:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 1}'),
	('2026-03-03/open', '[{"at": "2026-03-03T00:30:00-05:00", "step": "etf_cycle_open", "cycle": "intraday"}, {"at": "2026-03-03T06:30:00-05:00", "step": "day_cycle_open", "settles": "2026-03-03"}, {"at": "2026-03-03T07:05:00-05:00", "step": "margin_publish"}, {"at": "2026-03-03T10:00:00-05:00", "step": "margin_due"}, {"at": "2026-03-03T11:30:00-05:00", "step": "same_day_cutoff"}, {"at": "2026-03-03T11:45:00-05:00", "step": "trade_summary"}, {"at": "2026-03-03T12:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T14:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T14:00:00-05:00", "step": "etf_cycle_close", "cycle": "intraday"}, {"at": "2026-03-03T14:00:00-05:00", "step": "etf_cycle_open", "cycle": "primary"}, {"at": "2026-03-03T15:10:00-05:00", "step": "day_cycle_close", "settles": "2026-03-03"}, {"at": "2026-03-03T16:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-03T16:30:00-05:00", "step": "money_settlement", "settles": "2026-03-03"}, {"at": "2026-03-03T20:00:00-05:00", "step": "etf_cycle_close", "cycle": "primary"}, {"at": "2026-03-03T20:00:00-05:00", "step": "bond_comparison"}, {"at": "2026-03-03T20:30:00-05:00", "step": "night_cycle", "settles": "2026-03-04"}, {"at": "2026-03-03T21:00:00-05:00", "step": "etf_cycle_open", "cycle": "supplemental"}, {"at": "2026-03-03T21:00:00-05:00", "step": "trade_summary"}, {"at": "2026-03-03T23:30:00-05:00", "step": "etf_cycle_close", "cycle": "supplemental"}, {"at": "2026-03-03T23:59:59.999999-05:00", "step": "end_of_day"}]'),
	('2026-03-03 06:30:00/day_cycle_open/from FUND', '{"completed": 0, "transactions": 6}'),
	('2026-03-03 11:45:00/trade_summary/done', '{"summary": 1, "contracts": 1}'),
	('2026-03-03 16:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 0}'),
	('2026-03-03 16:30:00/money_settlement/done', '{"payers": 1, "net_to_pay": "19000000.00", "open_positions": 6}'),
	('2026-03-03 20:30:00/night_cycle/groups', '[{"to": "LOOM", "from": "FUND", "securities": 2}]'),
	('2026-03-03 20:30:00/night_cycle/from FUND', '{"completed": 0, "transactions": 6}'),
	('2026-03-03 20:30:00/night_cycle/done', '{"completed": 0, "transactions": 6}'),
	('2026-03-03 21:00:00/etf_cycle_open/done', '{"held_orders_released": 0}'),
	('2026-03-03 23:30:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}'),
	('2026-03-04 07:05:00/margin_publish/done', '{"members": 5, "members_short": 5, "total_deficit": "10222824.02", "total_requirement": "10222824.02"}'),
	('2026-03-04 10:00:00/margin_due/done', '{"members": 5, "members_short": 5, "total_deficit": "10222824.02", "total_requirement": "10222824.02"}'),
	('2026-03-04/open', '[{"at": "2026-03-04T00:30:00-05:00", "step": "etf_cycle_open", "cycle": "intraday"}, {"at": "2026-03-04T06:30:00-05:00", "step": "day_cycle_open", "settles": "2026-03-04"}, {"at": "2026-03-04T07:05:00-05:00", "step": "margin_publish"}, {"at": "2026-03-04T10:00:00-05:00", "step": "margin_due"}, {"at": "2026-03-04T11:30:00-05:00", "step": "same_day_cutoff"}, {"at": "2026-03-04T11:45:00-05:00", "step": "trade_summary"}, {"at": "2026-03-04T12:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-04T14:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-04T14:00:00-05:00", "step": "etf_cycle_close", "cycle": "intraday"}, {"at": "2026-03-04T14:00:00-05:00", "step": "etf_cycle_open", "cycle": "primary"}, {"at": "2026-03-04T15:10:00-05:00", "step": "day_cycle_close", "settles": "2026-03-04"}, {"at": "2026-03-04T16:00:00-05:00", "step": "intraday_check"}, {"at": "2026-03-04T16:30:00-05:00", "step": "money_settlement", "settles": "2026-03-04"}, {"at": "2026-03-04T20:00:00-05:00", "step": "etf_cycle_close", "cycle": "primary"}, {"at": "2026-03-04T20:00:00-05:00", "step": "bond_comparison"}, {"at": "2026-03-04T20:30:00-05:00", "step": "night_cycle", "settles": "2026-03-05"}, {"at": "2026-03-04T21:00:00-05:00", "step": "etf_cycle_open", "cycle": "supplemental"}, {"at": "2026-03-04T21:00:00-05:00", "step": "trade_summary"}, {"at": "2026-03-04T23:30:00-05:00", "step": "etf_cycle_close", "cycle": "supplemental"}, {"at": "2026-03-04T23:59:59.999999-05:00", "step": "end_of_day"}]'),
	('2026-03-04 00:30:00/etf_cycle_open/done', '{"held_orders_released": 0}'),
	('2026-03-04 06:30:00/day_cycle_open/groups', '[{"to": "LOOM", "from": "FUND", "securities": 2}]'),
	('2026-03-04 06:30:00/day_cycle_open/from FUND', '{"completed": 0, "transactions": 6}'),
	('2026-03-04 06:30:00/day_cycle_open/done', '{}'),
	('2026-03-04 11:30:00/same_day_cutoff/done', '{"pended_orders_expired": 0}'),
	('2026-03-04 11:45:00/trade_summary/done', '{"summary": 1, "contracts": 0}'),
	('2026-03-04 14:00:00/etf_cycle_close/done', '{"pended": 0, "accepted": 0, "rejected": 0}'),
	('2026-03-04 14:00:00/etf_cycle_open/done', '{"held_orders_released": 0}'),
	('2026-03-04 15:10:00/day_cycle_close/done', '{"passes": 0, "shares_allocated": 0}'),
	('2026-03-04 16:00:00/intraday_check/done', '{"calls": 0, "called": "0.00", "checks": 0, "skipped": 0}'),
	('2026-03-04 16:30:00/money_settlement/done', '{"payers": 0, "net_to_pay": "0.00", "open_positions": 6}');
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES
	(1, '\x47d3376e17efe4eed4d3ad235a27946433e1e9758b30237f231cda1858b6d5df', 'operator', 'first', 'operator novate', '2026-12-24 10:54:13.381349+00', NULL, NULL);
INSERT INTO public.trade_summaries VALUES
	('2026-03-02', 1, 12),
	('2026-03-02', 2, 12),
	('2026-03-02', 3, 12),
	('2026-03-03', 1, 13),
	('2026-03-03', 2, 14),
	('2026-03-03', 3, 14),
	('2026-03-04', 1, 14);
SELECT pg_catalog.setval('public.alerts_id_seq', 5, true);
SELECT pg_catalog.setval('public.balance_orders_number_seq', 4, true);
SELECT pg_catalog.setval('public.deliver_orders_id_seq', 1, false);
SELECT pg_catalog.setval('public.etf_orders_number_seq', 1, true);
SELECT pg_catalog.setval('public.fix_sessions_id_seq', 1, false);
SELECT pg_catalog.setval('public.journal_id_seq', 15, true);
SELECT pg_catalog.setval('public.losses_id_seq', 1, true);
SELECT pg_catalog.setval('public.movements_id_seq', 10, true);
SELECT pg_catalog.setval('public.nets_id_seq', 18, true);
SELECT pg_catalog.setval('public.outbox_id_seq', 64, true);
SELECT pg_catalog.setval('public.parked_id_seq', 1, false);
SELECT pg_catalog.setval('public.rejects_id_seq', 2, true);
SELECT pg_catalog.setval('public.schema_versions_id_seq', 10, true);
SELECT pg_catalog.setval('public.set_charges_id_seq', 1, false);
SELECT pg_catalog.setval('public.settings_version_seq', 2, true);
SELECT pg_catalog.setval('public.submissions_id_seq', 15, true);
SELECT pg_catalog.setval('public.tokens_id_seq', 1, true);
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
CREATE INDEX contracts_2016_03_02_booked_on_idx ON public.contracts_2016_03_02 USING btree (booked_on) WHERE (booked_on <> trade_date);
CREATE UNIQUE INDEX contracts_by_trade_id ON ONLY public.contracts USING btree (source_id, source, trade_date) WHERE (origin = 1);
CREATE UNIQUE INDEX contracts_2016_03_02_source_id_source_trade_date_idx ON public.contracts_2016_03_02 USING btree (source_id, source, trade_date) WHERE (origin = 1);
CREATE UNIQUE INDEX contracts_reversed_once ON ONLY public.contracts USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));
CREATE UNIQUE INDEX contracts_2016_03_02_source_reverses_trade_date_idx ON public.contracts_2016_03_02 USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));
CREATE INDEX contracts_2026_02_27_booked_on_idx ON public.contracts_2026_02_27 USING btree (booked_on) WHERE (booked_on <> trade_date);
CREATE UNIQUE INDEX contracts_2026_02_27_source_id_source_trade_date_idx ON public.contracts_2026_02_27 USING btree (source_id, source, trade_date) WHERE (origin = 1);
CREATE UNIQUE INDEX contracts_2026_02_27_source_reverses_trade_date_idx ON public.contracts_2026_02_27 USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));
CREATE INDEX contracts_2026_03_02_booked_on_idx ON public.contracts_2026_03_02 USING btree (booked_on) WHERE (booked_on <> trade_date);
CREATE UNIQUE INDEX contracts_2026_03_02_source_id_source_trade_date_idx ON public.contracts_2026_03_02 USING btree (source_id, source, trade_date) WHERE (origin = 1);
CREATE UNIQUE INDEX contracts_2026_03_02_source_reverses_trade_date_idx ON public.contracts_2026_03_02 USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));
CREATE INDEX contracts_2026_03_03_booked_on_idx ON public.contracts_2026_03_03 USING btree (booked_on) WHERE (booked_on <> trade_date);
CREATE UNIQUE INDEX contracts_2026_03_03_source_id_source_trade_date_idx ON public.contracts_2026_03_03 USING btree (source_id, source, trade_date) WHERE (origin = 1);
CREATE UNIQUE INDEX contracts_2026_03_03_source_reverses_trade_date_idx ON public.contracts_2026_03_03 USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));
CREATE INDEX contracts_2026_03_04_booked_on_idx ON public.contracts_2026_03_04 USING btree (booked_on) WHERE (booked_on <> trade_date);
CREATE UNIQUE INDEX contracts_2026_03_04_source_id_source_trade_date_idx ON public.contracts_2026_03_04 USING btree (source_id, source, trade_date) WHERE (origin = 1);
CREATE UNIQUE INDEX contracts_2026_03_04_source_reverses_trade_date_idx ON public.contracts_2026_03_04 USING btree (source, reverses, trade_date) WHERE ((origin = 1) AND (reverses IS NOT NULL));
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
ALTER INDEX public.contracts_booked_late ATTACH PARTITION public.contracts_2016_03_02_booked_on_idx;
ALTER INDEX public.contracts_by_trade_id ATTACH PARTITION public.contracts_2016_03_02_source_id_source_trade_date_idx;
ALTER INDEX public.contracts_reversed_once ATTACH PARTITION public.contracts_2016_03_02_source_reverses_trade_date_idx;
ALTER INDEX public.contracts_booked_late ATTACH PARTITION public.contracts_2026_02_27_booked_on_idx;
ALTER INDEX public.contracts_by_trade_id ATTACH PARTITION public.contracts_2026_02_27_source_id_source_trade_date_idx;
ALTER INDEX public.contracts_reversed_once ATTACH PARTITION public.contracts_2026_02_27_source_reverses_trade_date_idx;
ALTER INDEX public.contracts_booked_late ATTACH PARTITION public.contracts_2026_03_02_booked_on_idx;
ALTER INDEX public.contracts_by_trade_id ATTACH PARTITION public.contracts_2026_03_02_source_id_source_trade_date_idx;
ALTER INDEX public.contracts_reversed_once ATTACH PARTITION public.contracts_2026_03_02_source_reverses_trade_date_idx;
ALTER INDEX public.contracts_booked_late ATTACH PARTITION public.contracts_2026_03_03_booked_on_idx;
ALTER INDEX public.contracts_by_trade_id ATTACH PARTITION public.contracts_2026_03_03_source_id_source_trade_date_idx;
ALTER INDEX public.contracts_reversed_once ATTACH PARTITION public.contracts_2026_03_03_source_reverses_trade_date_idx;
ALTER INDEX public.contracts_booked_late ATTACH PARTITION public.contracts_2026_03_04_booked_on_idx;
ALTER INDEX public.contracts_by_trade_id ATTACH PARTITION public.contracts_2026_03_04_source_id_source_trade_date_idx;
ALTER INDEX public.contracts_reversed_once ATTACH PARTITION public.contracts_2026_03_04_source_reverses_trade_date_idx;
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
