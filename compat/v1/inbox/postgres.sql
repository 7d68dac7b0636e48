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

SET default_table_access_method = heap;

CREATE TABLE public.parboil_migrations (
    version integer NOT NULL
);

CREATE TABLE public.parboil_submissions (
    "position" bigint NOT NULL,
    id text NOT NULL,
    form text NOT NULL,
    recipe text,
    rating integer,
    max_rating integer,
    name text NOT NULL,
    email text NOT NULL,
    subject text NOT NULL,
    message text NOT NULL,
    fields text NOT NULL,
    status text NOT NULL,
    created_at text NOT NULL
);

ALTER TABLE public.parboil_submissions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.parboil_submissions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

INSERT INTO public.parboil_migrations VALUES (1);

INSERT INTO public.parboil_submissions OVERRIDING SYSTEM VALUE VALUES (3, '79ef27cba8e1a1e9', 'feedback', 'soup', NULL, 6, '007', '', '', 'Can I freeze it?', '{}', 'pending', '2026-12-20T05:47:35.186Z');
INSERT INTO public.parboil_submissions OVERRIDING SYSTEM VALUE VALUES (4, 'c101454284d1d2bd', 'contact', NULL, NULL, NULL, '', 'test-reader@example.com', '', 'Hello.', '{"diet":"Vegan","topics":["Bread","Cake"]}', 'pending', '2026-12-20T05:47:35.206Z');
INSERT INTO public.parboil_submissions OVERRIDING SYSTEM VALUE VALUES (1, 'dcfec16a57e69ded', 'feedback', 'soup', 5, 6, 'Test reader', '', 'Crème & "leeks"', 'It''s good.
好吃 🍲 <b>twice</b> \o/', '{}', 'approved', '2026-12-20T05:47:35.114Z');
INSERT INTO public.parboil_submissions OVERRIDING SYSTEM VALUE VALUES (5, 'ad501270878460b1', 'feedback', 'stew', 8, 10, '', '', '', '', '{}', 'approved', '2026-12-20T05:47:35.216Z');
INSERT INTO public.parboil_submissions OVERRIDING SYSTEM VALUE VALUES (2, '335ca8a60281090f', 'feedback', 'stew', 2, 10, 'Test reader 2', '', '', 'Too salty.', '{"problem":"The stock"}', 'rejected', '2026-12-20T05:47:35.167Z');

SELECT pg_catalog.setval('public.parboil_submissions_position_seq', 5, true);

ALTER TABLE ONLY public.parboil_migrations
    ADD CONSTRAINT parboil_migrations_pkey PRIMARY KEY (version);

ALTER TABLE ONLY public.parboil_submissions
    ADD CONSTRAINT parboil_submissions_id_key UNIQUE (id);

ALTER TABLE ONLY public.parboil_submissions
    ADD CONSTRAINT parboil_submissions_pkey PRIMARY KEY ("position");
