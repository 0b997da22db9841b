# Generated from the schemas by `make openapi`.
openapi: 3.1.0
info:
  description: 'The heating circulator of a building: the regulatory calculation of 3CL-DPE 2021 §15.2, a check of real DPE
    files, batches, and the sizing of real pumps.


    Numbers are never rounded, except in the examples here, and field names end in their unit. Every error is an RFC 9457
    problem document. Later releases may add fields and codes to answers, so ignore those that you do not know. There is no
    authentication.


    In a request, `null` and an empty list mean that a field is not given, and a lone value does for a list. Any body may
    be compressed with gzip. A field marked `x-plainest-form` also takes the forms that its description names.


    With `Accept-Language: fr`, messages, explanations and charts are in French. Codes, pointers and names never change.'
  title: circulator
  version: 1.4.0
servers:
- url: /
  description: Wherever this contract is served.
security: []
paths:
  /v1/rule-sets/{rule_set}/lem:
    post:
      operationId: lem
      tags:
      - regulation
      summary: Lem, the length of the worst circuit
      description: Needs sh_m2, niv_inst_ch, emitters. A known intermediate may replace what it derives from.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Building'
            examples:
              house_in_paris:
                value:
                  sh_m2: 120
                  niv_inst_ch: 2
                  emitters:
                  - radiator
                  distribution_temperature: medium
                  gv_w_per_k: 420
                  department: '75'
                  altitude_m: 35
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LemAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    fcot: 0.802
                    lem_m: 39.0813
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    get:
      operationId: lem_by_get
      tags:
      - regulation
      summary: The same for a link or a spreadsheet, with the fields in the query
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: only
        in: query
        description: That one value as plain text, for a spreadsheet's WEBSERVICE.
        schema:
          type: string
          enum:
          - fcot
          - lem_m
          - warnings
          - rule_set
        examples: {}
      - name: decimal
        in: query
        description: 'comma: the query''s numbers, and the value of `only`, have a decimal comma.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - $ref: '#/components/parameters/Building.sh_m2'
      - $ref: '#/components/parameters/Building.niv_inst_ch'
      - $ref: '#/components/parameters/Building.emitters'
      - $ref: '#/components/parameters/Building.distribution_temperature'
      - $ref: '#/components/parameters/Building.gv_w_per_k'
      - $ref: '#/components/parameters/Building.rat'
      - $ref: '#/components/parameters/Building.tbase_c'
      - $ref: '#/components/parameters/Building.zone'
      - $ref: '#/components/parameters/Building.department'
      - $ref: '#/components/parameters/Building.altitude_m'
      - $ref: '#/components/parameters/Building.altitude_class'
      - $ref: '#/components/parameters/Building.old_heavy_building'
      - $ref: '#/components/parameters/Building.external_circulator'
      - $ref: '#/components/parameters/Building.dwelling_sh_m2'
      - $ref: '#/components/parameters/Building.lem_m'
      - $ref: '#/components/parameters/Building.pnc_kw'
      - $ref: '#/components/parameters/Building.delta_pemnom_kpa'
      - $ref: '#/components/parameters/Building.qvemnom_m3_per_h'
      - $ref: '#/components/parameters/Building.dry_emitters'
      - $ref: '#/components/parameters/Building.individual_installations'
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The codes of the answer's warnings, joined with commas.
              schema:
                type: string
            Cache-Control:
              description: A day under a final rule set's id, and no-cache otherwise.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LemAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    fcot: 0.802
                    lem_m: 39.0813
                    warnings: []
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/delta-pemnom:
    post:
      operationId: delta_pemnom
      tags:
      - regulation
      summary: ΔPemnom, the network's pressure loss
      description: Needs sh_m2, niv_inst_ch, emitters. A known intermediate may replace what it derives from.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Building'
            examples:
              house_in_paris:
                value:
                  sh_m2: 120
                  niv_inst_ch: 2
                  emitters:
                  - radiator
                  distribution_temperature: medium
                  gv_w_per_k: 420
                  department: '75'
                  altitude_m: 35
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeltaPemnomAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    fcot: 0.802
                    lem_m: 39.0813
                    delta_pem_kpa: 10.0
                    delta_pemnom_kpa: 15.8622
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    get:
      operationId: delta_pemnom_by_get
      tags:
      - regulation
      summary: The same for a link or a spreadsheet, with the fields in the query
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: only
        in: query
        description: That one value as plain text, for a spreadsheet's WEBSERVICE.
        schema:
          type: string
          enum:
          - fcot
          - lem_m
          - delta_pem_kpa
          - delta_pemnom_kpa
          - warnings
          - rule_set
        examples: {}
      - name: decimal
        in: query
        description: 'comma: the query''s numbers, and the value of `only`, have a decimal comma.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - $ref: '#/components/parameters/Building.sh_m2'
      - $ref: '#/components/parameters/Building.niv_inst_ch'
      - $ref: '#/components/parameters/Building.emitters'
      - $ref: '#/components/parameters/Building.distribution_temperature'
      - $ref: '#/components/parameters/Building.gv_w_per_k'
      - $ref: '#/components/parameters/Building.rat'
      - $ref: '#/components/parameters/Building.tbase_c'
      - $ref: '#/components/parameters/Building.zone'
      - $ref: '#/components/parameters/Building.department'
      - $ref: '#/components/parameters/Building.altitude_m'
      - $ref: '#/components/parameters/Building.altitude_class'
      - $ref: '#/components/parameters/Building.old_heavy_building'
      - $ref: '#/components/parameters/Building.external_circulator'
      - $ref: '#/components/parameters/Building.dwelling_sh_m2'
      - $ref: '#/components/parameters/Building.lem_m'
      - $ref: '#/components/parameters/Building.pnc_kw'
      - $ref: '#/components/parameters/Building.delta_pemnom_kpa'
      - $ref: '#/components/parameters/Building.qvemnom_m3_per_h'
      - $ref: '#/components/parameters/Building.dry_emitters'
      - $ref: '#/components/parameters/Building.individual_installations'
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The codes of the answer's warnings, joined with commas.
              schema:
                type: string
            Cache-Control:
              description: A day under a final rule set's id, and no-cache otherwise.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeltaPemnomAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    fcot: 0.802
                    lem_m: 39.0813
                    delta_pem_kpa: 10.0
                    delta_pemnom_kpa: 15.8622
                    warnings: []
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/qv:
    post:
      operationId: qv
      tags:
      - regulation
      summary: qvemnom, the nominal flow
      description: Needs gv_w_per_k, distribution_temperature, a place or tbase_c. A place is zone or department, with altitude_m
        or altitude_class. A known intermediate may replace what it derives from.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Building'
            examples:
              house_in_paris:
                value:
                  sh_m2: 120
                  niv_inst_ch: 2
                  emitters:
                  - radiator
                  distribution_temperature: medium
                  gv_w_per_k: 420
                  department: '75'
                  altitude_m: 35
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QvAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    tbase_c: -9.5
                    pnc_kw: 12.39
                    delta_theta_dim_k: 7.5
                    qvemnom_m3_per_h: 1.42046
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    get:
      operationId: qv_by_get
      tags:
      - regulation
      summary: The same for a link or a spreadsheet, with the fields in the query
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: only
        in: query
        description: That one value as plain text, for a spreadsheet's WEBSERVICE.
        schema:
          type: string
          enum:
          - tbase_c
          - pnc_kw
          - delta_theta_dim_k
          - qvemnom_m3_per_h
          - warnings
          - rule_set
        examples: {}
      - name: decimal
        in: query
        description: 'comma: the query''s numbers, and the value of `only`, have a decimal comma.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - $ref: '#/components/parameters/Building.sh_m2'
      - $ref: '#/components/parameters/Building.niv_inst_ch'
      - $ref: '#/components/parameters/Building.emitters'
      - $ref: '#/components/parameters/Building.distribution_temperature'
      - $ref: '#/components/parameters/Building.gv_w_per_k'
      - $ref: '#/components/parameters/Building.rat'
      - $ref: '#/components/parameters/Building.tbase_c'
      - $ref: '#/components/parameters/Building.zone'
      - $ref: '#/components/parameters/Building.department'
      - $ref: '#/components/parameters/Building.altitude_m'
      - $ref: '#/components/parameters/Building.altitude_class'
      - $ref: '#/components/parameters/Building.old_heavy_building'
      - $ref: '#/components/parameters/Building.external_circulator'
      - $ref: '#/components/parameters/Building.dwelling_sh_m2'
      - $ref: '#/components/parameters/Building.lem_m'
      - $ref: '#/components/parameters/Building.pnc_kw'
      - $ref: '#/components/parameters/Building.delta_pemnom_kpa'
      - $ref: '#/components/parameters/Building.qvemnom_m3_per_h'
      - $ref: '#/components/parameters/Building.dry_emitters'
      - $ref: '#/components/parameters/Building.individual_installations'
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The codes of the answer's warnings, joined with commas.
              schema:
                type: string
            Cache-Control:
              description: A day under a final rule set's id, and no-cache otherwise.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QvAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    tbase_c: -9.5
                    pnc_kw: 12.39
                    delta_theta_dim_k: 7.5
                    qvemnom_m3_per_h: 1.42046
                    warnings: []
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/pcircem:
    post:
      operationId: pcircem
      tags:
      - regulation
      summary: Pcircem, the circulator's power
      description: Needs sh_m2, niv_inst_ch, emitters, gv_w_per_k, distribution_temperature, a place or tbase_c. A place is
        zone or department, with altitude_m or altitude_class. A known intermediate may replace what it derives from.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Building'
            examples:
              house_in_paris:
                value:
                  sh_m2: 120
                  niv_inst_ch: 2
                  emitters:
                  - radiator
                  distribution_temperature: medium
                  gv_w_per_k: 420
                  department: '75'
                  altitude_m: 35
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PcircemAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    fcot: 0.802
                    lem_m: 39.0813
                    delta_pem_kpa: 10.0
                    delta_pemnom_kpa: 15.8622
                    tbase_c: -9.5
                    pnc_kw: 12.39
                    delta_theta_dim_k: 7.5
                    qvemnom_m3_per_h: 1.42046
                    pcircem_w: 52.8901
                    minimum_applied: false
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    get:
      operationId: pcircem_by_get
      tags:
      - regulation
      summary: The same for a link or a spreadsheet, with the fields in the query
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: only
        in: query
        description: That one value as plain text, for a spreadsheet's WEBSERVICE.
        schema:
          type: string
          enum:
          - fcot
          - lem_m
          - delta_pem_kpa
          - delta_pemnom_kpa
          - tbase_c
          - pnc_kw
          - delta_theta_dim_k
          - qvemnom_m3_per_h
          - pcircem_w
          - minimum_applied
          - warnings
          - rule_set
        examples: {}
      - name: decimal
        in: query
        description: 'comma: the query''s numbers, and the value of `only`, have a decimal comma.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - $ref: '#/components/parameters/Building.sh_m2'
      - $ref: '#/components/parameters/Building.niv_inst_ch'
      - $ref: '#/components/parameters/Building.emitters'
      - $ref: '#/components/parameters/Building.distribution_temperature'
      - $ref: '#/components/parameters/Building.gv_w_per_k'
      - $ref: '#/components/parameters/Building.rat'
      - $ref: '#/components/parameters/Building.tbase_c'
      - $ref: '#/components/parameters/Building.zone'
      - $ref: '#/components/parameters/Building.department'
      - $ref: '#/components/parameters/Building.altitude_m'
      - $ref: '#/components/parameters/Building.altitude_class'
      - $ref: '#/components/parameters/Building.old_heavy_building'
      - $ref: '#/components/parameters/Building.external_circulator'
      - $ref: '#/components/parameters/Building.dwelling_sh_m2'
      - $ref: '#/components/parameters/Building.lem_m'
      - $ref: '#/components/parameters/Building.pnc_kw'
      - $ref: '#/components/parameters/Building.delta_pemnom_kpa'
      - $ref: '#/components/parameters/Building.qvemnom_m3_per_h'
      - $ref: '#/components/parameters/Building.dry_emitters'
      - $ref: '#/components/parameters/Building.individual_installations'
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The codes of the answer's warnings, joined with commas.
              schema:
                type: string
            Cache-Control:
              description: A day under a final rule set's id, and no-cache otherwise.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PcircemAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    fcot: 0.802
                    lem_m: 39.0813
                    delta_pem_kpa: 10.0
                    delta_pemnom_kpa: 15.8622
                    tbase_c: -9.5
                    pnc_kw: 12.39
                    delta_theta_dim_k: 7.5
                    qvemnom_m3_per_h: 1.42046
                    pcircem_w: 52.8901
                    minimum_applied: false
                    warnings: []
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/consumption:
    post:
      operationId: consumption
      tags:
      - regulation
      summary: The yearly and monthly consumption
      description: Needs sh_m2, niv_inst_ch, emitters, gv_w_per_k, distribution_temperature, a place for Nref. A place is
        zone or department, with altitude_m or altitude_class. A known intermediate may replace what it derives from.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Building'
            examples:
              house_in_paris:
                value:
                  sh_m2: 120
                  niv_inst_ch: 2
                  emitters:
                  - radiator
                  distribution_temperature: medium
                  gv_w_per_k: 420
                  department: '75'
                  altitude_m: 35
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConsumptionAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    fcot: 0.802
                    lem_m: 39.0813
                    delta_pem_kpa: 10.0
                    delta_pemnom_kpa: 15.8622
                    tbase_c: -9.5
                    pnc_kw: 12.39
                    delta_theta_dim_k: 7.5
                    qvemnom_m3_per_h: 1.42046
                    pcircem_w: 52.8901
                    minimum_applied: false
                    nref_h: 5792.0
                    caux_dist_ch_kwh: 306.339
                    primary_energy_kwh: 582.045
                    co2_kg: 19.6057
                    monthly_kwh: [39.3502, 35.5422, 39.0329, 36.7586, 23.1659, 0.0, 0.0, 0.0, 21.2618, 34.0612, 37.8164, 39.3502]
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    get:
      operationId: consumption_by_get
      tags:
      - regulation
      summary: The same for a link or a spreadsheet, with the fields in the query
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: only
        in: query
        description: That one value as plain text, for a spreadsheet's WEBSERVICE.
        schema:
          type: string
          enum:
          - fcot
          - lem_m
          - delta_pem_kpa
          - delta_pemnom_kpa
          - tbase_c
          - pnc_kw
          - delta_theta_dim_k
          - qvemnom_m3_per_h
          - pcircem_w
          - minimum_applied
          - nref_h
          - caux_dist_ch_kwh
          - primary_energy_kwh
          - co2_kg
          - monthly_kwh
          - warnings
          - rule_set
        examples: {}
      - name: decimal
        in: query
        description: 'comma: the query''s numbers, and the value of `only`, have a decimal comma.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - $ref: '#/components/parameters/Building.sh_m2'
      - $ref: '#/components/parameters/Building.niv_inst_ch'
      - $ref: '#/components/parameters/Building.emitters'
      - $ref: '#/components/parameters/Building.distribution_temperature'
      - $ref: '#/components/parameters/Building.gv_w_per_k'
      - $ref: '#/components/parameters/Building.rat'
      - $ref: '#/components/parameters/Building.tbase_c'
      - $ref: '#/components/parameters/Building.zone'
      - $ref: '#/components/parameters/Building.department'
      - $ref: '#/components/parameters/Building.altitude_m'
      - $ref: '#/components/parameters/Building.altitude_class'
      - $ref: '#/components/parameters/Building.old_heavy_building'
      - $ref: '#/components/parameters/Building.external_circulator'
      - $ref: '#/components/parameters/Building.dwelling_sh_m2'
      - $ref: '#/components/parameters/Building.lem_m'
      - $ref: '#/components/parameters/Building.pnc_kw'
      - $ref: '#/components/parameters/Building.delta_pemnom_kpa'
      - $ref: '#/components/parameters/Building.qvemnom_m3_per_h'
      - $ref: '#/components/parameters/Building.dry_emitters'
      - $ref: '#/components/parameters/Building.individual_installations'
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The codes of the answer's warnings, joined with commas.
              schema:
                type: string
            Cache-Control:
              description: A day under a final rule set's id, and no-cache otherwise.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConsumptionAnswer'
              examples:
                house_in_paris:
                  value:
                    rule_set: 3cl-2026
                    fcot: 0.802
                    lem_m: 39.0813
                    delta_pem_kpa: 10.0
                    delta_pemnom_kpa: 15.8622
                    tbase_c: -9.5
                    pnc_kw: 12.39
                    delta_theta_dim_k: 7.5
                    qvemnom_m3_per_h: 1.42046
                    pcircem_w: 52.8901
                    minimum_applied: false
                    nref_h: 5792.0
                    caux_dist_ch_kwh: 306.339
                    primary_energy_kwh: 582.045
                    co2_kg: 19.6057
                    monthly_kwh: [39.3502, 35.5422, 39.0329, 36.7586, 23.1659, 0.0, 0.0, 0.0, 21.2618, 34.0612, 37.8164, 39.3502]
                    warnings: []
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/hot-water-loop:
    post:
      operationId: hot_water_loop
      tags:
      - regulation
      summary: The circulator of a hot-water loop, or trace heating
      description: §15.2.3, with the need of §11.1. becs_kwh may replace dwellings, and trace heating needs no levels. Needs
        dwellings, sh_m2, niv_inst_ecs, a place. A place is zone or department, with altitude_m or altitude_class.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HotWaterNetwork'
            examples:
              thirty_flats:
                value:
                  sh_m2: 907.79
                  niv_inst_ecs: 4
                  dwellings: 30
                  zone: H1c
                  altitude_m: 500
              trace_heating:
                value:
                  system: trace_heating
                  becs_kwh: 1265.692
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HotWaterLoopAnswer'
              examples:
                thirty_flats:
                  value:
                    rule_set: 3cl-2026
                    caux_dist_ecs_kwh: 214.895
                    primary_energy_kwh: 408.301
                    co2_kg: 13.7533
                    becs_kwh: 28554.1
                    lb_m: 81.2591
                    delta_pb_kpa: 26.2518
                    monthly_pcirb_w: [50.3595, 51.9594, 48.0582, 47.5722, 42.4684, 40.8063, 38.142, 37.4893, 38.3584, 40.7014,
                      45.3047, 49.2153]
                    monthly_kwh: [19.5857, 17.9143, 19.229, 18.5358, 18.3626, 17.521, 17.692, 17.5908, 17.1538, 18.0887, 18.1957,
                      15.0258]
                    warnings: []
                trace_heating:
                  value:
                    rule_set: 3cl-2026
                    caux_dist_ecs_kwh: 177.197
                    primary_energy_kwh: 336.674
                    co2_kg: 11.3406
                    becs_kwh: 1265.69
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    get:
      operationId: hot_water_loop_by_get
      tags:
      - regulation
      summary: The same for a link or a spreadsheet, with the fields in the query
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: only
        in: query
        description: That one value as plain text, for a spreadsheet's WEBSERVICE.
        schema:
          type: string
          enum:
          - caux_dist_ecs_kwh
          - primary_energy_kwh
          - co2_kg
          - becs_kwh
          - lb_m
          - delta_pb_kpa
          - monthly_kwh
          - monthly_pcirb_w
          - warnings
          - rule_set
        examples: {}
      - name: decimal
        in: query
        description: 'comma: the query''s numbers, and the value of `only`, have a decimal comma.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - $ref: '#/components/parameters/HotWaterNetwork.system'
      - $ref: '#/components/parameters/HotWaterNetwork.sh_m2'
      - $ref: '#/components/parameters/HotWaterNetwork.niv_inst_ecs'
      - $ref: '#/components/parameters/HotWaterNetwork.zone'
      - $ref: '#/components/parameters/HotWaterNetwork.department'
      - $ref: '#/components/parameters/HotWaterNetwork.altitude_m'
      - $ref: '#/components/parameters/HotWaterNetwork.altitude_class'
      - $ref: '#/components/parameters/HotWaterNetwork.dwellings'
      - $ref: '#/components/parameters/HotWaterNetwork.becs_kwh'
      - $ref: '#/components/parameters/HotWaterNetwork.rat_ecs'
      - $ref: '#/components/parameters/HotWaterNetwork.dwelling_sh_m2'
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The codes of the answer's warnings, joined with commas.
              schema:
                type: string
            Cache-Control:
              description: A day under a final rule set's id, and no-cache otherwise.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HotWaterLoopAnswer'
              examples:
                thirty_flats:
                  value:
                    rule_set: 3cl-2026
                    caux_dist_ecs_kwh: 214.895
                    primary_energy_kwh: 408.301
                    co2_kg: 13.7533
                    becs_kwh: 28554.1
                    lb_m: 81.2591
                    delta_pb_kpa: 26.2518
                    monthly_pcirb_w: [50.3595, 51.9594, 48.0582, 47.5722, 42.4684, 40.8063, 38.142, 37.4893, 38.3584, 40.7014,
                      45.3047, 49.2153]
                    monthly_kwh: [19.5857, 17.9143, 19.229, 18.5358, 18.3626, 17.521, 17.692, 17.5908, 17.1538, 18.0887, 18.1957,
                      15.0258]
                    warnings: []
                trace_heating:
                  value:
                    rule_set: 3cl-2026
                    caux_dist_ecs_kwh: 177.197
                    primary_energy_kwh: 336.674
                    co2_kg: 11.3406
                    becs_kwh: 1265.69
                    warnings: []
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/generator-auxiliaries:
    post:
      operationId: generator_auxiliaries
      tags:
      - regulation
      summary: The auxiliaries of a generator, for heating or hot water
      description: §15.1. A generator that counts 0 needs only its name. Needs generator, pn_kw, need_kwh.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HeatGenerator'
            examples:
              oil_boiler_beside_a_stove:
                value:
                  generator: oil_boiler
                  pn_kw: 32
                  need_kwh: 41933.34
                  share: 0.75
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GeneratorAuxiliariesAnswer'
              examples:
                oil_boiler_beside_a_stove:
                  value:
                    rule_set: 3cl-2026
                    caux_gen_kwh: 69.9763
                    primary_energy_kwh: 132.955
                    co2_kg: 4.47848
                    paux_g_w: 71.2
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    get:
      operationId: generator_auxiliaries_by_get
      tags:
      - regulation
      summary: The same for a link or a spreadsheet, with the fields in the query
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: only
        in: query
        description: That one value as plain text, for a spreadsheet's WEBSERVICE.
        schema:
          type: string
          enum:
          - caux_gen_kwh
          - primary_energy_kwh
          - co2_kg
          - paux_g_w
          - warnings
          - rule_set
        examples: {}
      - name: decimal
        in: query
        description: 'comma: the query''s numbers, and the value of `only`, have a decimal comma.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - $ref: '#/components/parameters/HeatGenerator.generator'
      - $ref: '#/components/parameters/HeatGenerator.pn_kw'
      - $ref: '#/components/parameters/HeatGenerator.need_kwh'
      - $ref: '#/components/parameters/HeatGenerator.share'
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The codes of the answer's warnings, joined with commas.
              schema:
                type: string
            Cache-Control:
              description: A day under a final rule set's id, and no-cache otherwise.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GeneratorAuxiliariesAnswer'
              examples:
                oil_boiler_beside_a_stove:
                  value:
                    rule_set: 3cl-2026
                    caux_gen_kwh: 69.9763
                    primary_energy_kwh: 132.955
                    co2_kg: 4.47848
                    paux_g_w: 71.2
                    warnings: []
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/ventilation:
    post:
      operationId: ventilation
      tags:
      - regulation
      summary: The fans of a ventilation system
      description: §5. Flats need sh_m2 too, and the ids 16 to 18 after_2012. §17.2.1.2 computes a flat's own fan as a house's,
        so send building_kind house for it. Needs ventilation_type, building_kind.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VentilationSystem'
            examples:
              extract_in_flats:
                value:
                  ventilation_type: 3
                  building_kind: flats
                  sh_m2: 907.79
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VentilationAnswer'
              examples:
                extract_in_flats:
                  value:
                    rule_set: 3cl-2026
                    caux_vent_kwh: 7206.32
                    primary_energy_kwh: 13692.0
                    co2_kg: 461.204
                    pventmoy_w: 822.639
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    get:
      operationId: ventilation_by_get
      tags:
      - regulation
      summary: The same for a link or a spreadsheet, with the fields in the query
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: only
        in: query
        description: That one value as plain text, for a spreadsheet's WEBSERVICE.
        schema:
          type: string
          enum:
          - caux_vent_kwh
          - primary_energy_kwh
          - co2_kg
          - pventmoy_w
          - warnings
          - rule_set
        examples: {}
      - name: decimal
        in: query
        description: 'comma: the query''s numbers, and the value of `only`, have a decimal comma.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - $ref: '#/components/parameters/VentilationSystem.ventilation_type'
      - $ref: '#/components/parameters/VentilationSystem.building_kind'
      - $ref: '#/components/parameters/VentilationSystem.sh_m2'
      - $ref: '#/components/parameters/VentilationSystem.after_2012'
      - $ref: '#/components/parameters/VentilationSystem.fan_power_w'
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The codes of the answer's warnings, joined with commas.
              schema:
                type: string
            Cache-Control:
              description: A day under a final rule set's id, and no-cache otherwise.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VentilationAnswer'
              examples:
                extract_in_flats:
                  value:
                    rule_set: 3cl-2026
                    caux_vent_kwh: 7206.32
                    primary_energy_kwh: 13692.0
                    co2_kg: 461.204
                    pventmoy_w: 822.639
                    warnings: []
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/heat-loss:
    post:
      operationId: heat_loss
      tags:
      - regulation
      summary: GV, the heat loss of a building, from its elements
      description: §3 and §4. Up to 5000 surfaces and as many bridges, whose U, b and k are known. Needs sh_m2, ceiling_height_m,
        ventilation_type, q4pa_m3_per_h_m2, several_facades, surfaces.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Envelope'
            examples:
              house:
                value:
                  sh_m2: 100
                  ceiling_height_m: 2.5
                  ventilation_type: 6
                  q4pa_m3_per_h_m2: 1.9
                  several_facades: true
                  surfaces:
                  - kind: wall
                    area_m2: 90
                    u_w_per_m2_k: 0.5
                    name: Façades
                  - kind: low_floor
                    area_m2: 100
                    u_w_per_m2_k: 0.4
                    b: 0.8
                  - kind: high_floor
                    area_m2: 100
                    u_w_per_m2_k: 0.2
                    b: 0.9
                  - kind: window
                    area_m2: 15
                    u_w_per_m2_k: 1.8
                  - kind: door
                    area_m2: 2
                    u_w_per_m2_k: 3.5
                  bridges:
                  - length_m: 40
                    k_w_per_m_k: 0.3
                  - length_m: 10
                    k_w_per_m_k: 0.7
                    share: 0.5
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeatLossAnswer'
              examples:
                house:
                  value:
                    rule_set: 3cl-2026
                    gv_w_per_k: 229.324
                    surfaces_w_per_k: 129.0
                    bridges_w_per_k: 15.5
                    hvent_w_per_k: 44.88
                    hperm_w_per_k: 39.944
                    surfaces:
                    - kind: wall
                      loss_w_per_k: 45.0
                      name: Façades
                    - kind: low_floor
                      loss_w_per_k: 32.0
                    - kind: high_floor
                      loss_w_per_k: 18.0
                    - kind: window
                      loss_w_per_k: 27.0
                    - kind: door
                      loss_w_per_k: 7.0
                    bridges:
                    - loss_w_per_k: 12.0
                    - loss_w_per_k: 3.5
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/rule-sets:
    get:
      operationId: list_rule_sets
      tags:
      - rule-sets
      summary: The rule sets, oldest first
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RuleSetList'
              examples:
                answer:
                  value:
                    rule_sets:
                    - id: 3cl-2021
                      valid_from: '2021-10-15'
                      valid_to: '2024-06-30'
                      status: final
                      legal_text: Arrêté of 8 October 2021
                      sh_definition: surface habitable
                    - id: 3cl-2024
                      valid_from: '2024-07-01'
                      valid_to: '2025-12-31'
                      status: final
                      legal_text: Arrêté of 25 March 2024
                      sh_definition: surface de référence
                    - id: 3cl-2026
                      valid_from: '2026-01-01'
                      valid_to: '2026-12-31'
                      status: final
                      legal_text: Arrêté of 13 August 2025
                      sh_definition: surface de référence
                    - id: 3cl-2027
                      valid_from: '2027-01-01'
                      valid_to: null
                      status: provisional
                      legal_text: Arrêté of 19 August 2026
                      sh_definition: surface de référence
                    current: 3cl-2026
  /v1/rule-sets/{rule_set}:
    get:
      operationId: get_rule_set
      tags:
      - rule-sets
      summary: One rule set, with its constants and tables
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RuleSetDetail'
              examples:
                answer:
                  value:
                    rule_set: 3cl-2026
                    id: 3cl-2026
                    valid_from: '2026-01-01'
                    valid_to: '2026-12-31'
                    status: final
                    legal_text: Arrêté of 13 August 2025
                    sh_definition: surface de référence
                    constants:
                      lem_factor:
                        value: 5.0
                        unit: '1'
                        section: §15.2.1
                      linear_pressure_loss:
                        value: 0.15
                        unit: kPa/m
                        section: §15.2.1
                      indoor_temperature:
                        value: 20.0
                        unit: °C
                        section: §15.2.1
                      water_heat_capacity:
                        value: 1.163
                        unit: kWh/(m³·K)
                        section: §15.2.1
                      area_per_circulator:
                        value: 400.0
                        unit: m²
                        section: §15.2.1
                      power_coefficient:
                        value: 6.44
                        unit: W
                        section: §15.2.1
                      power_exponent:
                        value: 0.676
                        unit: '1'
                        section: §15.2.1
                      minimum_power:
                        value: 30.0
                        unit: W
                        section: §15.2.1
                      middle_altitude_from:
                        value: 400.0
                        unit: m
                        section: §18.1
                      high_altitude_from:
                        value: 800.0
                        unit: m
                        section: §18.1
                      primary_energy_factor:
                        value: 1.9
                        unit: kWh/kWh
                        section: Arrêté of 13 August 2025, electricity
                      co2_factor:
                        value: 0.064
                        unit: kg/kWh
                        section: Arrêté DPE of 31 March 2021, electricity for auxiliaries
                      daily_hot_water:
                        value: 56.0
                        unit: l/adult
                        section: §11.1
                      hot_water_temperature:
                        value: 40.0
                        unit: °C
                        section: §11.1
                      adults_counted_in_full:
                        value: 1.75
                        unit: '1'
                        section: §11.1
                      further_adults_share:
                        value: 0.3
                        unit: '1'
                        section: §11.1
                      loop_individual_loss_share:
                        value: 0.1
                        unit: '1'
                        section: §15.2.3
                      loop_collective_loss_share:
                        value: 0.14
                        unit: '1'
                        section: §15.2.3
                      loop_heat_per_volume:
                        value: 5.815
                        unit: kWh/m³
                        section: §15.2.3
                      loop_draw_off_hours:
                        value: 5.0
                        unit: h/day
                        section: §15.2.3
                      loop_length_per_width:
                        value: 4.0
                        unit: '1'
                        section: §15.2.3
                      loop_length_per_level:
                        value: 6.0
                        unit: m
                        section: §15.2.3
                      loop_linear_pressure_loss:
                        value: 0.2
                        unit: kPa/m
                        section: §15.2.3
                      loop_fixed_pressure_loss:
                        value: 10.0
                        unit: kPa
                        section: §15.2.3
                      loop_efficiency_exponent:
                        value: 0.324
                        unit: '1'
                        section: §15.2.3
                      loop_efficiency_divisor:
                        value: 15.3
                        unit: '1'
                        section: §15.2.3
                      loop_minimum_power:
                        value: 20.0
                        unit: W
                        section: §15.2.3
                      trace_heating_share:
                        value: 0.14
                        unit: '1'
                        section: §15.2.3
                      hybrid_fan_time_house:
                        value: 0.083
                        unit: '1'
                        section: §5
                      hybrid_fan_time_flats:
                        value: 0.167
                        unit: '1'
                        section: §5
                      hybrid_fan_flow:
                        value: 1.5
                        unit: m³/(h·m²)
                        section: §5
                      air_heat_capacity:
                        value: 0.34
                        unit: Wh/(m³·K)
                        section: §4
                      air_inlet_factor:
                        value: 0.45
                        unit: '1'
                        section: §4
                      leakage_exponent:
                        value: 0.666667
                        unit: '1'
                        section: §4
                    tables:
                      delta_pem:
                        rows:
                          radiator: 10.0
                          radiator_single_pipe: 30.0
                          floor: 15.0
                          ceiling: 15.0
                          other: 35.0
                        unit: kPa
                        section: §15.2.1
                        doubtful_rows: []
                      fcot:
                        rows:
                          radiator: 0.802
                          radiator_single_pipe: 0.802
                          floor: 0.156
                          ceiling: 0.802
                          other: 0.802
                        unit: '1'
                        section: §15.2.1
                        doubtful_rows: []
                      delta_theta_dim:
                        rows:
                          low: 7.5
                          medium: 7.5
                          high: 15.0
                        unit: K
                        section: §15.2.1
                        doubtful_rows: []
                      main_system_share:
                        rows:
                          stove: 0.75
                          stove_and_electric_bathroom: 0.675
                        unit: '1'
                        section: §9.3, §9.5
                        doubtful_rows: []
                      tbase:
                        rows:
                          H1a:
                            below_400: -9.5
                            400_to_800: -11.5
                            800_and_above: -13.5
                          H1b:
                            below_400: -9.5
                            400_to_800: -11.5
                            800_and_above: -13.5
                          H1c:
                            below_400: -9.5
                            400_to_800: -11.5
                            800_and_above: -13.5
                          H2a:
                            below_400: -6.5
                            400_to_800: -8.5
                            800_and_above: -10.5
                          H2b:
                            below_400: -6.5
                            400_to_800: -8.5
                            800_and_above: -10.5
                          H2c:
                            below_400: -6.5
                            400_to_800: -8.5
                            800_and_above: -10.5
                          H2d:
                            below_400: -6.5
                            400_to_800: -8.5
                            800_and_above: -10.5
                          H3:
                            below_400: -3.5
                            400_to_800: -5.5
                            800_and_above: -7.5
                        unit: °C
                        section: §18.1
                        doubtful_rows: []
                      departments:
                        rows:
                          H1a:
                          - '02'
                          - '14'
                          - '27'
                          - '28'
                          - '59'
                          - '60'
                          - '61'
                          - '62'
                          - '75'
                          - '76'
                          - '77'
                          - '78'
                          - '80'
                          - '91'
                          - '92'
                          - '93'
                          - '94'
                          - '95'
                          H1b:
                          - 08
                          - '10'
                          - '45'
                          - '51'
                          - '52'
                          - '54'
                          - '55'
                          - '57'
                          - '58'
                          - '67'
                          - '68'
                          - '70'
                          - '88'
                          - '89'
                          - '90'
                          H1c:
                          - '01'
                          - '03'
                          - '05'
                          - '15'
                          - '19'
                          - '21'
                          - '23'
                          - '25'
                          - '38'
                          - '39'
                          - '42'
                          - '43'
                          - '63'
                          - '69'
                          - '71'
                          - '73'
                          - '74'
                          - '87'
                          H2a:
                          - '22'
                          - '29'
                          - '35'
                          - '50'
                          - '56'
                          H2b:
                          - '16'
                          - '17'
                          - '18'
                          - '36'
                          - '37'
                          - '41'
                          - '44'
                          - '49'
                          - '53'
                          - '72'
                          - '79'
                          - '85'
                          - '86'
                          H2c:
                          - 09
                          - '12'
                          - '24'
                          - '31'
                          - '32'
                          - '33'
                          - '40'
                          - '46'
                          - '47'
                          - '64'
                          - '65'
                          - '81'
                          - '82'
                          H2d:
                          - '04'
                          - '07'
                          - '26'
                          - '48'
                          - '84'
                          H3:
                          - '06'
                          - '11'
                          - '13'
                          - '20'
                          - 2A
                          - 2B
                          - '30'
                          - '34'
                          - '66'
                          - '83'
                        unit: department code
                        section: §18.1
                        doubtful_rows: []
                      nref:
                        rows:
                          H1a:
                            below_400: [744.0, 672.0, 738.0, 695.0, 438.0, 0.0, 0.0, 0.0, 402.0, 644.0, 715.0, 744.0]
                            400_to_800: [744.0, 672.0, 741.0, 710.0, 635.0, 514.0, 216.0, 233.0, 621.0, 683.0, 720.0, 744.0]
                          H1b:
                            below_400: [744.0, 672.0, 737.0, 664.0, 558.0, 24.0, 0.0, 0.0, 47.0, 568.0, 720.0, 744.0]
                            400_to_800: [744.0, 672.0, 744.0, 700.0, 631.0, 24.0, 0.0, 95.0, 658.0, 603.0, 720.0, 744.0]
                            800_and_above: [744.0, 672.0, 744.0, 718.0, 682.0, 462.0, 0.0, 114.0, 633.0, 628.0, 720.0, 744.0]
                          H1c:
                            below_400: [741.0, 672.0, 730.0, 640.0, 499.0, 71.0, 0.0, 0.0, 0.0, 396.0, 717.0, 744.0]
                            400_to_800: [744.0, 672.0, 743.0, 680.0, 582.0, 375.0, 0.0, 0.0, 250.0, 652.0, 718.0, 744.0]
                            800_and_above: [744.0, 672.0, 744.0, 711.0, 632.0, 429.0, 0.0, 0.0, 566.0, 697.0, 720.0, 744.0]
                          H2a:
                            below_400: [744.0, 672.0, 727.0, 698.0, 636.0, 179.0, 0.0, 0.0, 269.0, 693.0, 720.0, 744.0]
                            400_to_800: [744.0, 672.0, 741.0, 712.0, 706.0, 231.0, 0.0, 0.0, 346.0, 736.0, 720.0, 744.0]
                          H2b:
                            below_400: [744.0, 672.0, 737.0, 677.0, 597.0, 180.0, 0.0, 0.0, 0.0, 556.0, 716.0, 744.0]
                            400_to_800: [744.0, 672.0, 741.0, 704.0, 644.0, 227.0, 0.0, 0.0, 311.0, 693.0, 719.0, 744.0]
                          H2c:
                            below_400: [744.0, 670.0, 699.0, 652.0, 15.0, 0.0, 0.0, 0.0, 228.0, 542.0, 693.0, 744.0]
                            400_to_800: [744.0, 672.0, 726.0, 685.0, 259.0, 0.0, 0.0, 0.0, 272.0, 617.0, 709.0, 744.0]
                            800_and_above: [744.0, 672.0, 744.0, 721.0, 663.0, 274.0, 0.0, 0.0, 338.0, 676.0, 720.0, 744.0]
                          H2d:
                            below_400: [738.0, 672.0, 699.0, 560.0, 133.0, 0.0, 0.0, 0.0, 0.0, 270.0, 683.0, 744.0]
                            400_to_800: [742.0, 672.0, 721.0, 607.0, 277.0, 0.0, 0.0, 0.0, 0.0, 597.0, 704.0, 744.0]
                            800_and_above: [744.0, 672.0, 737.0, 680.0, 635.0, 0.0, 0.0, 0.0, 217.0, 619.0, 718.0, 744.0]
                          H3:
                            below_400: [744.0, 664.0, 715.0, 586.0, 0.0, 0.0, 0.0, 0.0, 0.0, 120.0, 690.0, 739.0]
                            400_to_800: [744.0, 670.0, 730.0, 670.0, 0.0, 0.0, 0.0, 0.0, 0.0, 240.0, 704.0, 744.0]
                            800_and_above: [744.0, 672.0, 744.0, 721.0, 592.0, 195.0, 0.0, 0.0, 0.0, 702.0, 720.0, 744.0]
                        unit: h
                        section: §18.2
                        doubtful_rows: []
                      nref_old_heavy:
                        rows:
                          H1a:
                            below_400: [744.0, 672.0, 738.0, 695.0, 172.0, 0.0, 0.0, 0.0, 119.0, 644.0, 715.0, 744.0]
                            400_to_800: [744.0, 672.0, 741.0, 710.0, 635.0, 358.0, 0.0, 0.0, 494.0, 683.0, 720.0, 744.0]
                          H1b:
                            below_400: [744.0, 672.0, 737.0, 664.0, 310.0, 0.0, 0.0, 0.0, 0.0, 434.0, 720.0, 744.0]
                            400_to_800: [744.0, 672.0, 744.0, 700.0, 337.0, 0.0, 0.0, 0.0, 430.0, 603.0, 720.0, 744.0]
                            800_and_above: [744.0, 672.0, 744.0, 622.0, 0.0, 0.0, 0.0, 0.0, 0.0, 508.0, 720.0, 744.0]
                          H1c:
                            below_400: [741.0, 672.0, 730.0, 640.0, 324.0, 0.0, 0.0, 0.0, 0.0, 144.0, 717.0, 744.0]
                            400_to_800: [744.0, 672.0, 743.0, 680.0, 582.0, 121.0, 0.0, 0.0, 263.0, 652.0, 718.0, 744.0]
                            800_and_above: [744.0, 672.0, 744.0, 711.0, 632.0, 94.0, 0.0, 0.0, 244.0, 697.0, 720.0, 744.0]
                          H2a:
                            below_400: [744.0, 672.0, 727.0, 698.0, 519.0, 0.0, 0.0, 0.0, 0.0, 656.0, 720.0, 744.0]
                            400_to_800: [744.0, 672.0, 741.0, 712.0, 617.0, 0.0, 0.0, 0.0, 72.0, 736.0, 720.0, 744.0]
                          H2b:
                            below_400: [744.0, 672.0, 737.0, 677.0, 502.0, 0.0, 0.0, 0.0, 0.0, 272.0, 716.0, 744.0]
                            400_to_800: [744.0, 672.0, 741.0, 704.0, 564.0, 0.0, 0.0, 0.0, 0.0, 693.0, 719.0, 744.0]
                          H2c:
                            below_400: [744.0, 670.0, 699.0, 412.0, 0.0, 0.0, 0.0, 0.0, 0.0, 533.0, 693.0, 744.0]
                            400_to_800: [744.0, 672.0, 726.0, 685.0, 285.0, 0.0, 0.0, 0.0, 0.0, 604.0, 709.0, 744.0]
                            800_and_above: [744.0, 672.0, 744.0, 721.0, 663.0, 50.0, 0.0, 0.0, 72.0, 676.0, 720.0, 744.0]
                          H2d:
                            below_400: [738.0, 672.0, 699.0, 482.0, 0.0, 0.0, 0.0, 0.0, 0.0, 53.0, 683.0, 744.0]
                            400_to_800: [742.0, 672.0, 721.0, 607.0, 18.0, 0.0, 0.0, 0.0, 0.0, 376.0, 704.0, 744.0]
                            800_and_above: [744.0, 672.0, 737.0, 680.0, 644.0, 0.0, 0.0, 0.0, 253.0, 619.0, 718.0, 744.0]
                          H3:
                            below_400: [744.0, 664.0, 715.0, 390.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 601.0, 739.0]
                            400_to_800: [744.0, 670.0, 730.0, 434.0, 0.0, 0.0, 0.0, 0.0, 0.0, 24.0, 704.0, 744.0]
                            800_and_above: [744.0, 672.0, 744.0, 721.0, 521.0, 0.0, 0.0, 0.0, 0.0, 0.0, 672.0, 744.0]
                        unit: h
                        section: §18.3
                        doubtful_rows:
                        - H1b.800_and_above
                        - H2d.800_and_above
                      occupancy:
                        rows:
                          house:
                            from_m2: 30.0
                            to_m2: 70.0
                            slope: 0.01875
                            per_m2: 0.025
                          flats:
                            from_m2: 10.0
                            to_m2: 50.0
                            slope: 0.01875
                            per_m2: 0.035
                        unit: m², adult/m²
                        section: §11.1
                        doubtful_rows: []
                      hot_water_days:
                        rows:
                          occupied: [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 24.0]
                        unit: day
                        section: §11.1
                        doubtful_rows: []
                      tefs:
                        rows:
                          H1a:
                            below_400: [7.8, 5.5, 6.9, 9.1, 11.4, 15.1, 16.1, 17.8, 15.9, 14.7, 12.5, 9.2]
                            400_to_800: [5.8, 3.5, 4.9, 7.1, 9.4, 13.1, 14.1, 15.8, 13.9, 12.7, 10.5, 7.2]
                          H1b:
                            below_400: [6.9, 6.1, 6.4, 7.6, 11.3, 14.9, 16.9, 17.3, 16.8, 14.6, 10.5, 7.9]
                            400_to_800: [4.9, 4.1, 4.4, 5.6, 9.3, 12.9, 14.9, 15.3, 14.8, 12.6, 8.5, 5.9]
                            800_and_above: [2.9, 2.1, 2.4, 3.6, 7.3, 10.9, 12.9, 13.3, 12.8, 10.6, 6.5, 3.9]
                          H1c:
                            below_400: [6.1, 4.4, 8.5, 9.0, 14.1, 15.7, 18.2, 18.8, 18.0, 15.8, 11.3, 7.3]
                            400_to_800: [4.1, 2.4, 6.5, 7.0, 12.1, 13.7, 16.2, 16.8, 16.0, 13.8, 9.3, 5.3]
                            800_and_above: [2.1, 0.4, 4.5, 5.0, 10.1, 11.7, 14.2, 14.8, 14.0, 11.8, 7.3, 3.3]
                          H2a:
                            below_400: [8.9, 7.2, 8.2, 9.6, 11.1, 16.3, 18.7, 17.1, 18.2, 15.9, 13.3, 10.5]
                            400_to_800: [6.9, 5.2, 6.2, 7.6, 9.1, 14.3, 16.7, 15.1, 16.2, 13.9, 11.3, 8.5]
                          H2b:
                            below_400: [9.0, 6.8, 8.7, 9.6, 12.9, 15.3, 17.8, 18.0, 18.1, 15.5, 12.4, 9.2]
                            400_to_800: [7.0, 4.8, 6.7, 7.6, 10.9, 13.3, 15.8, 16.0, 16.1, 13.5, 10.4, 7.2]
                          H2c:
                            below_400: [9.8, 9.5, 10.2, 11.3, 14.9, 17.5, 19.8, 19.8, 19.7, 17.7, 14.0, 9.8]
                            400_to_800: [7.8, 7.5, 8.2, 9.3, 12.9, 15.5, 17.8, 17.8, 17.7, 15.7, 12.0, 7.8]
                            800_and_above: [5.8, 5.5, 6.2, 7.3, 10.9, 13.5, 15.8, 15.8, 15.7, 13.7, 10.0, 5.8]
                          H2d:
                            below_400: [8.6, 8.5, 9.4, 12.9, 16.7, 18.0, 23.6, 20.9, 22.9, 18.4, 14.1, 9.4]
                            400_to_800: [6.6, 6.5, 7.4, 10.9, 14.7, 16.0, 21.6, 18.9, 20.9, 16.4, 12.1, 7.4]
                            800_and_above: [4.6, 4.5, 5.4, 8.9, 12.7, 14.0, 19.6, 16.9, 18.9, 14.4, 10.1, 5.4]
                          H3:
                            below_400: [8.4, 11.7, 11.4, 12.0, 17.2, 20.7, 21.4, 25.4, 20.0, 19.8, 14.7, 12.1]
                            400_to_800: [6.4, 9.7, 9.4, 10.0, 15.2, 18.7, 19.4, 23.4, 18.0, 17.8, 12.7, 10.1]
                            800_and_above: [4.4, 7.7, 7.4, 8.0, 13.2, 16.7, 17.4, 21.4, 16.0, 15.8, 10.7, 8.1]
                        unit: °C
                        section: §18.2
                        doubtful_rows: []
                      generator_power:
                        rows:
                          gas_or_oil_boiler:
                            g_w: 20.0
                            h_w_per_kw: 1.6
                            cap_kw: 400.0
                          wood_boiler:
                            g_w: 0.0
                            h_w_per_kw: 0.0
                          wood_boiler_with_fan:
                            g_w: 73.3
                            h_w_per_kw: 10.5
                            cap_kw: 70.0
                          warm_air:
                            g_w: 0.0
                            h_w_per_kw: 4.0
                            cap_kw: 300.0
                          gas_radiator:
                            g_w: 40.0
                            h_w_per_kw: 0.0
                        unit: W, W/kW, kW
                        section: §15.1
                        doubtful_rows: []
                      generator_share:
                        rows:
                          beside_electric_bathroom: 0.9
                          relieved_wood_boiler: 0.75
                          relief_of_wood_boiler: 0.25
                          relief_of_heat_pump: 0.2
                          hybrid_H1: 0.2
                          hybrid_H2: 0.17
                          hybrid_H3: 0.12
                        unit: '1'
                        section: §9.1.4, §9.4
                        doubtful_rows: []
                      house_fan_power:
                        rows:
                          self_regulating:
                            up_to_2012: 65.0
                            after_2012: 35.0
                          humidity_controlled:
                            up_to_2012: 50.0
                            after_2012: 15.0
                          balanced:
                            up_to_2012: 80.0
                            after_2012: 35.0
                        unit: W
                        section: §5
                        doubtful_rows: []
                      pvent:
                        rows:
                          self_regulating:
                            up_to_2012: 0.46
                            after_2012: 0.25
                          humidity_controlled:
                            up_to_2012: 0.46
                            after_2012: 0.25
                          balanced:
                            up_to_2012: 1.1
                            after_2012: 0.6
                        unit: W/(m³/h)
                        section: §5
                        doubtful_rows: []
                      qvarep_conv:
                        rows:
                          '1': 1.2
                          '2': 2.23
                          '3': 1.97
                          '4': 1.65
                          '5': 1.5
                          '6': 1.32
                          '7': 1.5
                          '8': 1.44
                          '9': 1.16
                          '10': 1.59
                          '11': 1.53
                          '12': 1.22
                          '13': 1.36
                          '14': 1.24
                          '15': 1.09
                          '16': 1.97
                          '17': 1.3
                          '18': 1.24
                          '19': 0.6
                          '20': 0.26
                          '21': 0.75
                          '22': 0.46
                          '23': 1.65
                          '24': 1.32
                          '25': 2.23
                          '26': 1.52
                          '27': 1.33
                          '28': 1.17
                          '29': 1.52
                          '30': 1.33
                          '31': 1.17
                          '32': 2.24
                          '33': 1.97
                          '34': 2.23
                          '35': 0.99
                          '36': 0.79
                          '37': 0.36
                          '38': 0.16
                        unit: m³/(h·m²)
                        section: §4
                        doubtful_rows: []
                      qvasouf_conv:
                        rows:
                          '1': 1.2
                          '2': 0.0
                          '3': 0.0
                          '4': 0.0
                          '5': 0.0
                          '6': 0.0
                          '7': 0.0
                          '8': 0.0
                          '9': 0.0
                          '10': 0.0
                          '11': 0.0
                          '12': 0.0
                          '13': 0.0
                          '14': 0.0
                          '15': 0.0
                          '16': 0.0
                          '17': 0.0
                          '18': 0.0
                          '19': 0.6
                          '20': 0.26
                          '21': 0.75
                          '22': 0.46
                          '23': 1.65
                          '24': 1.32
                          '25': 0.0
                          '26': 0.0
                          '27': 0.0
                          '28': 0.0
                          '29': 0.0
                          '30': 0.0
                          '31': 0.0
                          '32': 0.0
                          '33': 0.0
                          '34': 0.0
                          '35': 0.99
                          '36': 0.79
                          '37': 0.36
                          '38': 0.16
                        unit: m³/(h·m²)
                        section: §4
                        doubtful_rows: []
                      smea_conv:
                        rows:
                          '1': 0.0
                          '2': 4.0
                          '3': 2.0
                          '4': 2.0
                          '5': 2.0
                          '6': 2.0
                          '7': 2.0
                          '8': 2.0
                          '9': 2.0
                          '10': 2.0
                          '11': 2.0
                          '12': 2.0
                          '13': 1.5
                          '14': 1.5
                          '15': 1.5
                          '16': 2.0
                          '17': 2.0
                          '18': 1.5
                          '19': 0.0
                          '20': 0.0
                          '21': 0.0
                          '22': 0.0
                          '23': 0.0
                          '24': 0.0
                          '25': 4.0
                          '26': 3.0
                          '27': 3.0
                          '28': 3.0
                          '29': 2.0
                          '30': 2.0
                          '31': 2.0
                          '32': 4.0
                          '33': 4.0
                          '34': 3.0
                          '35': 0.0
                          '36': 0.0
                          '37': 0.0
                          '38': 0.0
                        unit: m³/(h·m²)
                        section: §4
                        doubtful_rows: []
                      wind_shielding:
                        rows:
                          several_facades:
                            e: 0.07
                            f: 15.0
                          one_facade:
                            e: 0.02
                            f: 20.0
                        unit: '1'
                        section: §4
                        doubtful_rows: []
                    warnings: []
        '404':
          $ref: '#/components/responses/Error404'
  /v1/rule-sets/{rule_set}/changes:
    get:
      operationId: rule_set_changes
      tags:
      - rule-sets
      summary: What a rule set changes, value by value
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: since
        in: query
        description: An id, a date or `current`. The set before this one when left out.
        schema:
          type: string
        examples: {}
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RuleSetChanges'
              examples:
                answer:
                  value:
                    rule_set: 3cl-2026
                    since: 3cl-2024
                    changes:
                    - name: primary_energy_factor
                      before: 2.3
                      after: 1.9
                      unit: kWh/kWh
                      section: Arrêté of 13 August 2025, electricity
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /v1/rule-sets/{rule_set}/batch:
    post:
      operationId: batch
      tags:
      - batch
      summary: A result or an error for each row
      description: Up to 100000 rows and 64 MB. The answer has the format and the order of the request. A bad row gets `errors`
        and spoils no other, so the status is still 200. A form upload or a workbook is taken here too, as by batch/file.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: decimal
        in: query
        description: 'For a table: the decimal mark, for a file that does not show it.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - name: sheet
        in: query
        description: 'For a workbook: the sheet to read. By default, the first that has the columns.'
        schema:
          type: string
        examples: {}
      - name: calculation
        in: query
        description: The route whose answer each row gets, less the months. The default is consumption.
        schema:
          type: string
          enum:
          - consumption
          - hot-water-loop
          - generator-auxiliaries
          - ventilation
        examples: {}
      - name: format
        in: query
        description: The answer's format, if not that of the request.
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
        examples: {}
      - name: read
        in: query
        description: 'FIELD:TITLE. That column is that field, whatever its title. #9 names the ninth column. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: ignore
        in: query
        description: 'TITLE. That column is your own: it is not read, and not warned of. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: set
        in: query
        description: FIELD:VALUE. The value for each row that gives none. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: titles
        in: query
        description: 'words: a table''s results are titled for people, in the answer''s language.'
        schema:
          type: string
          enum:
          - names
          - words
        examples: {}
      - name: inputs
        in: query
        description: 'Adds `inputs` to each row of a JSON answer: what was read.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              maxItems: 100000
              items:
                $ref: '#/components/schemas/BatchRow'
            examples:
              two_buildings:
                value:
                - id: paris
                  sh_m2: 120
                  niv_inst_ch: 2
                  emitters:
                  - radiator
                  distribution_temperature: medium
                  gv_w_per_k: 420
                  department: '75'
                  altitude_m: 35
                - id: in 2025
                  rule_set: '2025-03-01'
                  sh_m2: 120
                  niv_inst_ch: 2
                  emitters:
                  - radiator
                  distribution_temperature: medium
                  gv_w_per_k: 420
                  department: '75'
                  altitude_m: 35
          application/x-ndjson:
            schema:
              type: string
          text/csv:
            schema:
              type: string
            examples:
              two_buildings:
                value: 'id;sh_m2;niv_inst_ch;emitters;distribution_temperature;gv_w_per_k;department;altitude_m;owner

                  paris;120;2;radiator;medium;420;75;35;north team

                  annecy;1 850;5;radiateur+plancher;basse;2 310,5;74;448;south team

                  '
      x-also-takes:
      - multipart/form-data
      - application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Batch-Rows:
              description: The number of rows.
              schema:
                type: string
            X-Batch-Failed-Rows:
              description: The number of rows that have errors.
              schema:
                type: string
            X-Batch-Title-Lines:
              description: 'For a table: the number of lines of text above the header, which do not come back.'
              schema:
                type: string
            X-Batch-Unread-Columns:
              description: 'For a table: the titles of the columns that were not read, percent-encoded as UTF-8 and joined
                with commas. Past 6,000 characters, the last item counts the rest.'
              schema:
                type: string
            X-Batch-Sheet:
              description: 'For a workbook: the name of the sheet that was read, percent-encoded as UTF-8.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchAnswer'
              examples:
                two_buildings:
                  value:
                    rule_set: 3cl-2026
                    results:
                    - rule_set: 3cl-2026
                      fcot: 0.802
                      lem_m: 39.0813
                      delta_pem_kpa: 10.0
                      delta_pemnom_kpa: 15.8622
                      tbase_c: -9.5
                      pnc_kw: 12.39
                      delta_theta_dim_k: 7.5
                      qvemnom_m3_per_h: 1.42046
                      pcircem_w: 52.8901
                      minimum_applied: false
                      nref_h: 5792.0
                      caux_dist_ch_kwh: 306.339
                      primary_energy_kwh: 582.045
                      co2_kg: 19.6057
                      warnings: []
                      id: paris
                    - rule_set: 3cl-2024
                      fcot: 0.802
                      lem_m: 39.0813
                      delta_pem_kpa: 10.0
                      delta_pemnom_kpa: 15.8622
                      tbase_c: -9.5
                      pnc_kw: 12.39
                      delta_theta_dim_k: 7.5
                      qvemnom_m3_per_h: 1.42046
                      pcircem_w: 52.8901
                      minimum_applied: false
                      nref_h: 5792.0
                      caux_dist_ch_kwh: 306.339
                      primary_energy_kwh: 704.581
                      co2_kg: 19.6057
                      warnings: []
                      id: in 2025
                    warnings: []
                    summary:
                      rows: 2
                      succeeded: 2
                      failed: 0
            application/x-ndjson:
              schema:
                type: string
            text/csv:
              schema:
                type: string
              examples:
                two_buildings:
                  value: "id;sh_m2;niv_inst_ch;emitters;distribution_temperature;gv_w_per_k;department;altitude_m;owner;row;rule_set;pcircem_w;caux_dist_ch_kwh;primary_energy_kwh;co2_kg;minimum_applied;fcot;lem_m;delta_pem_kpa;delta_pemnom_kpa;tbase_c;pnc_kw;delta_theta_dim_k;qvemnom_m3_per_h;nref_h;warnings;errors\r\
                    \nparis;120;2;radiator;medium;420;75;35;north team;1;3cl-2026;52,8901;306,3394;582,0450;19,6057;false;0,802;39,0813;10,0;15,8621;-9,5;12,39;7,5;1,4204;5792,0;;\r\
                    \nannecy;1 850;5;radiateur+plancher;basse;2 310,5;74;448;south team;2;3cl-2026;438,1297;2698,8791;5127,8703;172,7282;false;0,802;97,1838;15,0;29,5775;-11,5;72,7807;7,5;8,3440;6160,0;several_emitter_types:\
                    \ With several emitter types, the method fixes the length factor, Fcot, at 0.802. | largest_delta_pem:\
                    \ The method is silent on the loss, delta Pem, of several emitter types. The largest is taken: 15 kPa.;\r\
                    \n"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/rule-sets/{rule_set}/batch/file:
    post:
      operationId: batch_file
      tags:
      - batch
      summary: 'The same for an uploaded file: CSV, a workbook, JSON or JSON Lines'
      description: The answer is a file to save, in the format of the request. Any workbook gets an .xlsx.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: decimal
        in: query
        description: 'For a table: the decimal mark, for a file that does not show it.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - name: sheet
        in: query
        description: 'For a workbook: the sheet to read. By default, the first that has the columns.'
        schema:
          type: string
        examples: {}
      - name: calculation
        in: query
        description: The route whose answer each row gets, less the months. The default is consumption.
        schema:
          type: string
          enum:
          - consumption
          - hot-water-loop
          - generator-auxiliaries
          - ventilation
        examples: {}
      - name: format
        in: query
        description: The answer's format, if not that of the request.
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
        examples: {}
      - name: read
        in: query
        description: 'FIELD:TITLE. That column is that field, whatever its title. #9 names the ninth column. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: ignore
        in: query
        description: 'TITLE. That column is your own: it is not read, and not warned of. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: set
        in: query
        description: FIELD:VALUE. The value for each row that gives none. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: titles
        in: query
        description: 'words: a table''s results are titled for people, in the answer''s language.'
        schema:
          type: string
          enum:
          - names
          - words
        examples: {}
      - name: inputs
        in: query
        description: 'Adds `inputs` to each row of a JSON answer: what was read.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/Upload'
          application/octet-stream:
            schema:
              type: string
              format: binary
            examples:
              file:
                value: 'id;sh_m2;niv_inst_ch;emitters;distribution_temperature;gv_w_per_k;department;altitude_m;owner

                  paris;120;2;radiator;medium;420;75;35;north team

                  annecy;1 850;5;radiateur+plancher;basse;2 310,5;74;448;south team

                  '
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Batch-Rows:
              description: The number of rows.
              schema:
                type: string
            X-Batch-Failed-Rows:
              description: The number of rows that have errors.
              schema:
                type: string
            X-Batch-Title-Lines:
              description: 'For a table: the number of lines of text above the header, which do not come back.'
              schema:
                type: string
            X-Batch-Unread-Columns:
              description: 'For a table: the titles of the columns that were not read, percent-encoded as UTF-8 and joined
                with commas. Past 6,000 characters, the last item counts the rest.'
              schema:
                type: string
            X-Batch-Sheet:
              description: 'For a workbook: the name of the sheet that was read, percent-encoded as UTF-8.'
              schema:
                type: string
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            '*/*':
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/rule-sets/{rule_set}/batch/preview:
    post:
      operationId: batch_preview
      tags:
      - batch
      summary: How batch would read a table, with nothing computed
      description: Takes what batch takes. A table that batch would refuse for its titles gets 200 and `errors`.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: decimal
        in: query
        description: 'For a table: the decimal mark, for a file that does not show it.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - name: sheet
        in: query
        description: 'For a workbook: the sheet to read. By default, the first that has the columns.'
        schema:
          type: string
        examples: {}
      - name: calculation
        in: query
        description: The route whose answer each row gets, less the months. The default is consumption.
        schema:
          type: string
          enum:
          - consumption
          - hot-water-loop
          - generator-auxiliaries
          - ventilation
        examples: {}
      - name: read
        in: query
        description: 'FIELD:TITLE. That column is that field, whatever its title. #9 names the ninth column. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: ignore
        in: query
        description: 'TITLE. That column is your own: it is not read, and not warned of. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: set
        in: query
        description: FIELD:VALUE. The value for each row that gives none. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      requestBody:
        required: true
        content:
          text/csv:
            schema:
              type: string
            examples:
              two_buildings:
                value: 'id;sh_m2;niv_inst_ch;emitters;distribution_temperature;gv_w_per_k;department;altitude_m;owner

                  paris;120;2;radiator;medium;420;75;35;north team

                  annecy;1 850;5;radiateur+plancher;basse;2 310,5;74;448;south team

                  '
      x-also-takes:
      - multipart/form-data
      - application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchPreview'
              examples:
                two_buildings:
                  value:
                    sheet: null
                    sheets: []
                    header_line: 1
                    missing: []
                    columns:
                    - title: id
                      letter: A
                      field: id
                      unit: null
                      candidates: []
                      samples:
                      - paris
                      - annecy
                    - title: sh_m2
                      letter: B
                      field: sh_m2
                      unit: m²
                      candidates: []
                      samples:
                      - '120'
                      - 1 850
                    - title: niv_inst_ch
                      letter: C
                      field: niv_inst_ch
                      unit: null
                      candidates: []
                      samples:
                      - '2'
                      - '5'
                    - title: emitters
                      letter: D
                      field: emitters
                      unit: null
                      candidates: []
                      samples:
                      - radiator
                      - radiateur+plancher
                    - title: distribution_temperature
                      letter: E
                      field: distribution_temperature
                      unit: null
                      candidates: []
                      samples:
                      - medium
                      - basse
                    - title: gv_w_per_k
                      letter: F
                      field: gv_w_per_k
                      unit: W/K
                      candidates: []
                      samples:
                      - '420'
                      - 2 310,5
                    - title: department
                      letter: G
                      field: department
                      unit: null
                      candidates: []
                      samples:
                      - '75'
                      - '74'
                    - title: altitude_m
                      letter: H
                      field: altitude_m
                      unit: m
                      candidates: []
                      samples:
                      - '35'
                      - '448'
                    - title: owner
                      letter: I
                      field: null
                      unit: null
                      candidates: []
                      samples:
                      - north team
                      - south team
                    errors: []
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/rule-sets/{rule_set}/batch/preview/file:
    post:
      operationId: batch_preview_file
      tags:
      - batch
      summary: The same for an uploaded table
      description: Takes what batch takes. A table that batch would refuse for its titles gets 200 and `errors`.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: decimal
        in: query
        description: 'For a table: the decimal mark, for a file that does not show it.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - name: sheet
        in: query
        description: 'For a workbook: the sheet to read. By default, the first that has the columns.'
        schema:
          type: string
        examples: {}
      - name: calculation
        in: query
        description: The route whose answer each row gets, less the months. The default is consumption.
        schema:
          type: string
          enum:
          - consumption
          - hot-water-loop
          - generator-auxiliaries
          - ventilation
        examples: {}
      - name: read
        in: query
        description: 'FIELD:TITLE. That column is that field, whatever its title. #9 names the ninth column. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: ignore
        in: query
        description: 'TITLE. That column is your own: it is not read, and not warned of. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: set
        in: query
        description: FIELD:VALUE. The value for each row that gives none. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/Upload'
          application/octet-stream:
            schema:
              type: string
              format: binary
            examples:
              file:
                value: 'id;sh_m2;niv_inst_ch;emitters;distribution_temperature;gv_w_per_k;department;altitude_m;owner

                  paris;120;2;radiator;medium;420;75;35;north team

                  annecy;1 850;5;radiateur+plancher;basse;2 310,5;74;448;south team

                  '
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchPreview'
              examples:
                file:
                  value:
                    sheet: null
                    sheets: []
                    header_line: 1
                    missing: []
                    columns:
                    - title: id
                      letter: A
                      field: id
                      unit: null
                      candidates: []
                      samples:
                      - paris
                      - annecy
                    - title: sh_m2
                      letter: B
                      field: sh_m2
                      unit: m²
                      candidates: []
                      samples:
                      - '120'
                      - 1 850
                    - title: niv_inst_ch
                      letter: C
                      field: niv_inst_ch
                      unit: null
                      candidates: []
                      samples:
                      - '2'
                      - '5'
                    - title: emitters
                      letter: D
                      field: emitters
                      unit: null
                      candidates: []
                      samples:
                      - radiator
                      - radiateur+plancher
                    - title: distribution_temperature
                      letter: E
                      field: distribution_temperature
                      unit: null
                      candidates: []
                      samples:
                      - medium
                      - basse
                    - title: gv_w_per_k
                      letter: F
                      field: gv_w_per_k
                      unit: W/K
                      candidates: []
                      samples:
                      - '420'
                      - 2 310,5
                    - title: department
                      letter: G
                      field: department
                      unit: null
                      candidates: []
                      samples:
                      - '75'
                      - '74'
                    - title: altitude_m
                      letter: H
                      field: altitude_m
                      unit: m
                      candidates: []
                      samples:
                      - '35'
                      - '448'
                    - title: owner
                      letter: I
                      field: null
                      unit: null
                      candidates: []
                      samples:
                      - north team
                      - south team
                    errors: []
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/rule-sets/{rule_set}/autotests:
    get:
      operationId: autotests
      tags:
      - autotests
      summary: Cases with their expected values, for your own engine
      description: They cover each table row, threshold and branch of the calculation, and are the same at every call. As
        a table, each has empty `declared_` columns to fill in. These are not the ministry's autotests.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: calculation
        in: query
        description: The route whose figures are tested. The default is consumption.
        schema:
          type: string
          enum:
          - consumption
          - hot-water-loop
          - generator-auxiliaries
          - ventilation
        examples: {}
      - name: format
        in: query
        description: The answer's format. The default is json.
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
        examples: {}
      - name: decimal
        in: query
        description: 'comma: a CSV has decimal commas and semicolons, for French Excel.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Warnings:
              description: The warnings' codes, which a CSV has no other place for.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Autotests'
              examples:
                answer:
                  value:
                    rule_set: 3cl-2026
                    calculation: consumption
                    warnings: []
                    cases:
                    - id: emitter-radiator-low-a
                      covers: The emitter radiator at the temperature low
                      basis: text
                      inputs:
                        sh_m2: 124.93
                        niv_inst_ch: 6
                        emitters:
                        - radiator
                        distribution_temperature: low
                        gv_w_per_k: 391.41
                        department: '05'
                        altitude_m: 1024.53
                      expected:
                        fcot: 0.802
                        lem_m: 42.3579
                        delta_pem_kpa: 10.0
                        delta_pemnom_kpa: 16.3537
                        tbase_c: -13.5
                        pnc_kw: 13.1122
                        delta_theta_dim_k: 7.5
                        qvemnom_m3_per_h: 1.50327
                        pcircem_w: 56.1004
                        nref_h: 6659.0
                        caux_dist_ch_kwh: 373.573
                        primary_energy_kwh: 709.788
                        co2_kg: 23.9087
                      ademe:
                        zone_id: 3
                        altitude_class_id: 3
                        emitter_ids: [39]
                        temperature_ids: [2]
                    - id: emitter-radiator-low-b
                      covers: The emitter radiator at the temperature low
                      basis: text
                      inputs:
                        sh_m2: 2430.32
                        niv_inst_ch: 3
                        emitters:
                        - radiator
                        distribution_temperature: low
                        gv_w_per_k: 8530.42
                        rat: 0.74
                        department: '56'
                        altitude_m: 434.13
                        old_heavy_building: true
                      expected:
                        fcot: 0.802
                        lem_m: 126.164
                        delta_pem_kpa: 10.0
                        delta_pemnom_kpa: 28.9246
                        tbase_c: -8.5
                        pnc_kw: 243.117
                        delta_theta_dim_k: 7.5
                        qvemnom_m3_per_h: 20.6256
                        pcircem_w: 869.218
                        nref_h: 5758.0
                        caux_dist_ch_kwh: 5004.96
                        primary_energy_kwh: 9509.42
                        co2_kg: 320.317
                      ademe:
                        zone_id: 4
                        altitude_class_id: 2
                        emitter_ids: [39]
                        temperature_ids: [2]
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/rule-sets/{rule_set}/compare:
    post:
      operationId: compare
      tags:
      - autotests
      summary: Whether your engine agrees, or the first value that goes wrong
      description: Takes what batch takes, under its limits. Each row has some `declared_` values beside its inputs. The rows
        may be the autotests or your own. `covers`, `basis`, the `expected_` values and `ademe` are passed over. The autotests'
        JSON is also taken as it was downloaded, with an object `declared` in each case.
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: tolerance
        in: query
        description: A share, such as 0.001 for 0.1 %. Without it, a value agrees within its column's rounding and 0.001 %.
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
        examples: {}
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: decimal
        in: query
        description: 'For a table: the decimal mark, for a file that does not show it.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - name: sheet
        in: query
        description: 'For a workbook: the sheet to read. By default, the first that has the columns.'
        schema:
          type: string
        examples: {}
      - name: calculation
        in: query
        description: The route whose figures are tested. The default is consumption.
        schema:
          type: string
          enum:
          - consumption
          - hot-water-loop
          - generator-auxiliaries
          - ventilation
        examples: {}
      - name: format
        in: query
        description: The answer's format. The default is json.
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
        examples: {}
      - name: read
        in: query
        description: 'FIELD:TITLE. That column is that field, whatever its title. #9 names the ninth column. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: ignore
        in: query
        description: 'TITLE. That column is your own: it is not read, and not warned of. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: set
        in: query
        description: FIELD:VALUE. The value for each row that gives none. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: titles
        in: query
        description: 'words: a table''s results are titled for people, in the answer''s language.'
        schema:
          type: string
          enum:
          - names
          - words
        examples: {}
      - name: inputs
        in: query
        description: 'Adds `inputs` to each row of a JSON answer: what was read.'
        schema:
          type: boolean
          default: false
        example: false
      - name: require
        in: query
        description: A key, such as pcircem_w. The verdict is incomplete unless every autotest is there, with its own inputs,
          and declares that value or has a known_difference. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: array
              maxItems: 100000
              items:
                $ref: '#/components/schemas/ComparedRow'
            examples:
              one_house:
                value:
                - id: paris
                  sh_m2: 120
                  niv_inst_ch: 2
                  emitters:
                  - radiator
                  distribution_temperature: medium
                  gv_w_per_k: 420
                  department: '75'
                  altitude_m: 35
                  declared_lem_m: 39.08
                  declared_pcircem_w: 33.1
          application/x-ndjson:
            schema:
              type: string
          text/csv:
            schema:
              type: string
            examples:
              one_house:
                value: 'id,sh_m2,niv_inst_ch,emitters,distribution_temperature,gv_w_per_k,department,altitude_m,declared_lem_m,declared_pcircem_w

                  paris,120,2,radiator,medium,420,75,35,39.08,33.10

                  '
      x-also-takes:
      - multipart/form-data
      - application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Verdict:
              description: The verdict, which an answer in CSV has no other place for.
              schema:
                type: string
            X-Batch-Rows:
              description: The number of rows.
              schema:
                type: string
            X-Batch-Failed-Rows:
              description: The number of rows that have errors.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparisonAnswer'
              examples:
                one_house:
                  value:
                    rule_set: 3cl-2026
                    calculation: consumption
                    verdict: differs
                    findings:
                    - key: pcircem_w
                      basis: text
                      rows: 1
                      detail: Pcircem differs in the only row. The service takes Pcircem = max(30, 6.44 · (ΔPemnom · qvemnom
                        / k)^0.676 · k) (§15.2.1). To see where it starts, fill in declared_delta_pem_kpa, declared_delta_pemnom_kpa,
                        declared_tbase_c, declared_pnc_kw, declared_delta_theta_dim_k, declared_qvemnom_m3_per_h.
                      advice: The service takes Pcircem = max(30, 6.44 · (ΔPemnom · qvemnom / k)^0.676 · k) (§15.2.1). To
                        see where it starts, fill in declared_delta_pem_kpa, declared_delta_pemnom_kpa, declared_tbase_c,
                        declared_pnc_kw, declared_delta_theta_dim_k, declared_qvemnom_m3_per_h.
                      example:
                        id: paris
                        row: 1
                        declared: 33.1
                        expected: 52.8901
                      groups:
                      - rows: 1
                        basis: text
                        detail: Pcircem differs in the only row.
                        example:
                          id: paris
                          row: 1
                          declared: 33.1
                          expected: 52.8901
                        ratio: 0.625826
                    summary:
                      rows: 1
                      agreeing: 0
                      differing: 1
                      other_reading: 0
                      not_declared: 0
                      failed: 0
                      known: 0
                    coverage:
                      autotests: 498
                      autotests_compared: 0
                      values:
                        fcot: 0
                        lem_m: 1
                        delta_pem_kpa: 0
                        delta_pemnom_kpa: 0
                        tbase_c: 0
                        pnc_kw: 0
                        delta_theta_dim_k: 0
                        qvemnom_m3_per_h: 0
                        pcircem_w: 1
                        nref_h: 0
                        caux_dist_ch_kwh: 0
                        primary_energy_kwh: 0
                        co2_kg: 0
                    warnings: []
                    results:
                    - id: paris
                      line: 2
                      row: 1
                      verdict: differs
                      differences:
                      - key: pcircem_w
                        declared: 33.1
                        expected: 52.8901
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/rule-sets/{rule_set}/compare/file:
    post:
      operationId: compare_file
      tags:
      - autotests
      summary: 'The same for an uploaded file: CSV, a workbook, JSON or JSON Lines'
      parameters:
      - name: rule_set
        in: path
        required: true
        description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
        schema:
          type: string
          minLength: 1
        example: 3cl-2026
      - name: tolerance
        in: query
        description: A share, such as 0.001 for 0.1 %. Without it, a value agrees within its column's rounding and 0.001 %.
        schema:
          type: number
          minimum: 0
          exclusiveMaximum: 1
        examples: {}
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: decimal
        in: query
        description: 'For a table: the decimal mark, for a file that does not show it.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - name: sheet
        in: query
        description: 'For a workbook: the sheet to read. By default, the first that has the columns.'
        schema:
          type: string
        examples: {}
      - name: calculation
        in: query
        description: The route whose figures are tested. The default is consumption.
        schema:
          type: string
          enum:
          - consumption
          - hot-water-loop
          - generator-auxiliaries
          - ventilation
        examples: {}
      - name: format
        in: query
        description: The answer's format. The default is json.
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
        examples: {}
      - name: read
        in: query
        description: 'FIELD:TITLE. That column is that field, whatever its title. #9 names the ninth column. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: ignore
        in: query
        description: 'TITLE. That column is your own: it is not read, and not warned of. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: set
        in: query
        description: FIELD:VALUE. The value for each row that gives none. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: titles
        in: query
        description: 'words: a table''s results are titled for people, in the answer''s language.'
        schema:
          type: string
          enum:
          - names
          - words
        examples: {}
      - name: inputs
        in: query
        description: 'Adds `inputs` to each row of a JSON answer: what was read.'
        schema:
          type: boolean
          default: false
        example: false
      - name: require
        in: query
        description: A key, such as pcircem_w. The verdict is incomplete unless every autotest is there, with its own inputs,
          and declares that value or has a known_difference. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/Upload'
          application/octet-stream:
            schema:
              type: string
              format: binary
            examples:
              file:
                value: 'id,sh_m2,niv_inst_ch,emitters,distribution_temperature,gv_w_per_k,department,altitude_m,declared_lem_m,declared_pcircem_w

                  paris,120,2,radiator,medium,420,75,35,39.08,33.10

                  '
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Verdict:
              description: The verdict, which an answer in CSV has no other place for.
              schema:
                type: string
            X-Batch-Rows:
              description: The number of rows.
              schema:
                type: string
            X-Batch-Failed-Rows:
              description: The number of rows that have errors.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparisonAnswer'
              examples:
                file:
                  value:
                    rule_set: 3cl-2026
                    calculation: consumption
                    verdict: differs
                    findings:
                    - key: pcircem_w
                      basis: text
                      rows: 1
                      detail: Pcircem differs in the only row. The service takes Pcircem = max(30, 6.44 · (ΔPemnom · qvemnom
                        / k)^0.676 · k) (§15.2.1). To see where it starts, fill in declared_delta_pem_kpa, declared_delta_pemnom_kpa,
                        declared_tbase_c, declared_pnc_kw, declared_delta_theta_dim_k, declared_qvemnom_m3_per_h.
                      advice: The service takes Pcircem = max(30, 6.44 · (ΔPemnom · qvemnom / k)^0.676 · k) (§15.2.1). To
                        see where it starts, fill in declared_delta_pem_kpa, declared_delta_pemnom_kpa, declared_tbase_c,
                        declared_pnc_kw, declared_delta_theta_dim_k, declared_qvemnom_m3_per_h.
                      example:
                        id: paris
                        row: 1
                        declared: 33.1
                        expected: 52.8901
                      groups:
                      - rows: 1
                        basis: text
                        detail: Pcircem differs in the only row.
                        example:
                          id: paris
                          row: 1
                          declared: 33.1
                          expected: 52.8901
                        ratio: 0.625826
                    summary:
                      rows: 1
                      agreeing: 0
                      differing: 1
                      other_reading: 0
                      not_declared: 0
                      failed: 0
                      known: 0
                    coverage:
                      autotests: 498
                      autotests_compared: 0
                      values:
                        fcot: 0
                        lem_m: 1
                        delta_pem_kpa: 0
                        delta_pemnom_kpa: 0
                        tbase_c: 0
                        pnc_kw: 0
                        delta_theta_dim_k: 0
                        qvemnom_m3_per_h: 0
                        pcircem_w: 1
                        nref_h: 0
                        caux_dist_ch_kwh: 0
                        primary_energy_kwh: 0
                        co2_kg: 0
                    warnings: []
                    results:
                    - id: paris
                      line: 2
                      row: 1
                      verdict: differs
                      differences:
                      - key: pcircem_w
                        declared: 33.1
                        expected: 52.8901
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '404':
          $ref: '#/components/responses/Error404'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/dpe/check:
    post:
      operationId: check_dpe
      tags:
      - dpe
      summary: A DPE's circulator and its other auxiliaries, recomputed and compared
      description: The body is the DPE, as XML or as the JSON of ADEME's API, raw or as a form upload, up to 10 MB. Its content
        decides the format, and its date the rule set.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DpeDocument'
            examples:
              house_in_paris:
                value:
                  dpe:
                    numero_dpe: 2675E0000000A
                    administratif:
                      date_etablissement_dpe: '2026-03-01'
                    logement:
                      caracteristique_generale:
                        enum_methode_application_dpe_log_id: '1'
                        surface_habitable_logement: '120'
                        hsp: '2.5'
                      meteo:
                        enum_zone_climatique_id: '1'
                        enum_classe_altitude_id: '1'
                        batiment_materiaux_anciens: '0'
                      enveloppe:
                        mur_collection:
                          mur:
                            donnee_entree:
                              surface_paroi_opaque: '150'
                            donnee_intermediaire:
                              b: '1'
                              umur: '1.2'
                        plancher_bas_collection:
                          plancher_bas:
                            donnee_entree:
                              surface_paroi_opaque: '60'
                            donnee_intermediaire:
                              b: '0.8'
                              upb_final: '0.6'
                        plancher_haut_collection:
                          plancher_haut:
                            donnee_entree:
                              surface_paroi_opaque: '60'
                            donnee_intermediaire:
                              b: '1'
                              uph: '0.4'
                        baie_vitree_collection:
                          baie_vitree:
                            donnee_entree:
                              surface_totale_baie: '20'
                            donnee_intermediaire:
                              b: '1'
                              u_menuiserie: '2.8'
                        pont_thermique_collection:
                          pont_thermique:
                            donnee_entree:
                              l: '88'
                            donnee_intermediaire:
                              k: '0.39'
                      ventilation_collection:
                        ventilation:
                          donnee_entree:
                            enum_type_ventilation_id: '6'
                            surface_ventile: '120'
                            plusieurs_facade_exposee: '1'
                          donnee_intermediaire:
                            q4pa_conv: '1.9'
                      installation_ecs_collection:
                        installation_ecs:
                          donnee_entree:
                            enum_type_installation_id: '1'
                          donnee_intermediaire:
                            besoin_ecs: '1400'
                          generateur_ecs_collection:
                            generateur_ecs:
                              donnee_entree:
                                enum_type_generateur_ecs_id: '57'
                              donnee_intermediaire:
                                pn: '24000'
                      installation_chauffage_collection:
                        installation_chauffage:
                          donnee_entree:
                            surface_chauffee: '120'
                            nombre_niveau_installation_ch: '2'
                            enum_cfg_installation_ch_id: '1'
                            enum_type_installation_id: '1'
                          emetteur_chauffage_collection:
                            emetteur_chauffage:
                              donnee_entree:
                                enum_type_emission_distribution_id: '39'
                                enum_temp_distribution_ch_id: '3'
                          donnee_intermediaire:
                            besoin_ch: '20000'
                          generateur_chauffage_collection:
                            generateur_chauffage:
                              donnee_entree:
                                enum_type_generateur_ch_id: '97'
                                enum_lien_generateur_emetteur_id: '1'
                              donnee_intermediaire:
                                pn: '24000'
                      sortie:
                        deperdition:
                          deperdition_enveloppe: '420'
                        ef_conso:
                          conso_auxiliaire_distribution_ch: '306.339'
                          conso_auxiliaire_generation_ch: '48.667'
                          conso_auxiliaire_distribution_ecs: '0'
                          conso_auxiliaire_generation_ecs: '3.407'
                          conso_auxiliaire_ventilation: '306.6'
                          conso_totale_auxiliaire: '665.013'
          application/xml:
            schema:
              type: string
              x-plainest-form: true
            examples:
              house_in_paris:
                value: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- A made-up house in Paris, cut down to the elements\
                  \ that the check reads. -->\n<dpe>\n  <numero_dpe>2675E0000000A</numero_dpe>\n  <administratif>\n    <date_etablissement_dpe>2026-03-01</date_etablissement_dpe>\n\
                  \  </administratif>\n  <logement>\n    <caracteristique_generale>\n      <enum_methode_application_dpe_log_id>1</enum_methode_application_dpe_log_id>\n\
                  \      <surface_habitable_logement>120</surface_habitable_logement>\n      <hsp>2.5</hsp>\n    </caracteristique_generale>\n\
                  \    <meteo>\n      <enum_zone_climatique_id>1</enum_zone_climatique_id>\n      <enum_classe_altitude_id>1</enum_classe_altitude_id>\n\
                  \      <batiment_materiaux_anciens>0</batiment_materiaux_anciens>\n    </meteo>\n    <enveloppe>\n     \
                  \ <mur_collection>\n        <mur>\n          <donnee_entree>\n            <surface_paroi_opaque>150</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <umur>1.2</umur>\n\
                  \          </donnee_intermediaire>\n        </mur>\n      </mur_collection>\n      <plancher_bas_collection>\n\
                  \        <plancher_bas>\n          <donnee_entree>\n            <surface_paroi_opaque>60</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>0.8</b>\n            <upb_final>0.6</upb_final>\n\
                  \          </donnee_intermediaire>\n        </plancher_bas>\n      </plancher_bas_collection>\n      <plancher_haut_collection>\n\
                  \        <plancher_haut>\n          <donnee_entree>\n            <surface_paroi_opaque>60</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <uph>0.4</uph>\n\
                  \          </donnee_intermediaire>\n        </plancher_haut>\n      </plancher_haut_collection>\n      <baie_vitree_collection>\n\
                  \        <baie_vitree>\n          <donnee_entree>\n            <surface_totale_baie>20</surface_totale_baie>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <u_menuiserie>2.8</u_menuiserie>\n\
                  \          </donnee_intermediaire>\n        </baie_vitree>\n      </baie_vitree_collection>\n      <pont_thermique_collection>\n\
                  \        <pont_thermique>\n          <donnee_entree>\n            <l>88</l>\n          </donnee_entree>\n\
                  \          <donnee_intermediaire>\n            <k>0.39</k>\n          </donnee_intermediaire>\n        </pont_thermique>\n\
                  \      </pont_thermique_collection>\n    </enveloppe>\n    <ventilation_collection>\n      <ventilation>\n\
                  \        <donnee_entree>\n          <enum_type_ventilation_id>6</enum_type_ventilation_id>\n          <surface_ventile>120</surface_ventile>\n\
                  \          <plusieurs_facade_exposee>1</plusieurs_facade_exposee>\n        </donnee_entree>\n        <donnee_intermediaire>\n\
                  \          <q4pa_conv>1.9</q4pa_conv>\n        </donnee_intermediaire>\n      </ventilation>\n    </ventilation_collection>\n\
                  \    <installation_ecs_collection>\n      <installation_ecs>\n        <donnee_entree>\n          <enum_type_installation_id>1</enum_type_installation_id>\n\
                  \        </donnee_entree>\n        <donnee_intermediaire>\n          <besoin_ecs>1400</besoin_ecs>\n   \
                  \     </donnee_intermediaire>\n        <generateur_ecs_collection>\n          <generateur_ecs>\n       \
                  \     <donnee_entree>\n              <enum_type_generateur_ecs_id>57</enum_type_generateur_ecs_id>\n   \
                  \         </donnee_entree>\n            <donnee_intermediaire>\n              <pn>24000</pn>\n         \
                  \   </donnee_intermediaire>\n          </generateur_ecs>\n        </generateur_ecs_collection>\n      </installation_ecs>\n\
                  \    </installation_ecs_collection>\n    <installation_chauffage_collection>\n      <installation_chauffage>\n\
                  \        <donnee_entree>\n          <surface_chauffee>120</surface_chauffee>\n          <nombre_niveau_installation_ch>2</nombre_niveau_installation_ch>\n\
                  \          <enum_cfg_installation_ch_id>1</enum_cfg_installation_ch_id>\n          <enum_type_installation_id>1</enum_type_installation_id>\n\
                  \        </donnee_entree>\n        <emetteur_chauffage_collection>\n          <emetteur_chauffage>\n   \
                  \         <donnee_entree>\n              <enum_type_emission_distribution_id>39</enum_type_emission_distribution_id>\n\
                  \              <enum_temp_distribution_ch_id>3</enum_temp_distribution_ch_id>\n            </donnee_entree>\n\
                  \          </emetteur_chauffage>\n        </emetteur_chauffage_collection>\n        <donnee_intermediaire>\n\
                  \          <besoin_ch>20000</besoin_ch>\n        </donnee_intermediaire>\n        <generateur_chauffage_collection>\n\
                  \          <generateur_chauffage>\n            <donnee_entree>\n              <enum_type_generateur_ch_id>97</enum_type_generateur_ch_id>\n\
                  \              <enum_lien_generateur_emetteur_id>1</enum_lien_generateur_emetteur_id>\n            </donnee_entree>\n\
                  \            <donnee_intermediaire>\n              <pn>24000</pn>\n            </donnee_intermediaire>\n\
                  \          </generateur_chauffage>\n        </generateur_chauffage_collection>\n      </installation_chauffage>\n\
                  \    </installation_chauffage_collection>\n    <sortie>\n      <deperdition>\n        <deperdition_enveloppe>420</deperdition_enveloppe>\n\
                  \      </deperdition>\n      <ef_conso>\n        <conso_auxiliaire_distribution_ch>306.339</conso_auxiliaire_distribution_ch>\n\
                  \        <conso_auxiliaire_generation_ch>48.667</conso_auxiliaire_generation_ch>\n        <conso_auxiliaire_distribution_ecs>0</conso_auxiliaire_distribution_ecs>\n\
                  \        <conso_auxiliaire_generation_ecs>3.407</conso_auxiliaire_generation_ecs>\n        <conso_auxiliaire_ventilation>306.6</conso_auxiliaire_ventilation>\n\
                  \        <conso_totale_auxiliaire>665.013</conso_totale_auxiliaire>\n      </ef_conso>\n    </sortie>\n\
                  \  </logement>\n</dpe>\n"
      x-also-takes:
      - multipart/form-data
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DpeCheck'
              examples:
                house_in_paris:
                  value:
                    numero_dpe: 2675E0000000A
                    file_verdict: agrees
                    rule_set: 3cl-2026
                    kind: house
                    verdict: agrees
                    caux_dist_ch_kwh: 306.339
                    declared_kwh: 306.339
                    causes: []
                    installations:
                    - path: /dpe/logement/installation_chauffage_collection/installation_chauffage[1]
                      building:
                        sh_m2: 120.0
                        niv_inst_ch: 2
                        emitters:
                        - radiator
                        distribution_temperature: medium
                        gv_w_per_k: 420.0
                        rat: 1.0
                        zone: H1a
                        altitude_class: below_400
                        old_heavy_building: false
                      count: 1.0
                      gv_detail: The circulator uses the declared GV, 420.00 W/K, and not the recomputed one.
                      pcircem_w: 52.8901
                      caux_dist_ch_kwh: 306.339
                      warnings: []
                    warnings: []
                    auxiliaries:
                      heating_distribution:
                        computed_kwh: 306.339
                        declared_kwh: 306.339
                        verdict: agrees
                        causes: []
                        warnings: []
                      heating_generation:
                        computed_kwh: 48.6667
                        declared_kwh: 48.667
                        verdict: agrees
                        causes: []
                        warnings: []
                      hot_water_distribution:
                        computed_kwh: 0.0
                        declared_kwh: 0.0
                        verdict: agrees
                        causes: []
                        warnings: []
                      hot_water_generation:
                        computed_kwh: 3.40667
                        declared_kwh: 3.407
                        verdict: agrees
                        causes: []
                        warnings: []
                      ventilation:
                        computed_kwh: 306.6
                        declared_kwh: 306.6
                        verdict: agrees
                        causes: []
                        warnings: []
                      total:
                        computed_kwh: 665.013
                        declared_kwh: 665.013
                        verdict: agrees
                        causes: []
                        warnings: []
                    heat_loss:
                      computed_w_per_k: 419.996
                      declared_w_per_k: 420.0
                      verdict: agrees
                      causes: []
                      warnings: []
                      parts:
                        walls:
                          computed_w_per_k: 180.0
                          declared_w_per_k: null
                          verdict: not_declared
                        low_floors:
                          computed_w_per_k: 28.8
                          declared_w_per_k: null
                          verdict: not_declared
                        high_floors:
                          computed_w_per_k: 24.0
                          declared_w_per_k: null
                          verdict: not_declared
                        windows:
                          computed_w_per_k: 56.0
                          declared_w_per_k: null
                          verdict: not_declared
                        doors:
                          computed_w_per_k: 0.0
                          declared_w_per_k: null
                          verdict: not_declared
                        bridges:
                          computed_w_per_k: 34.32
                          declared_w_per_k: null
                          verdict: not_declared
                        air_renewal:
                          computed_w_per_k: 96.8758
                          declared_w_per_k: null
                          verdict: not_declared
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/dpe/check/file:
    post:
      operationId: check_dpe_file
      tags:
      - dpe
      summary: The same for an uploaded file, XML or JSON
      description: The body is the DPE, as XML or as the JSON of ADEME's API, raw or as a form upload, up to 10 MB. Its content
        decides the format, and its date the rule set.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/Upload'
          application/octet-stream:
            schema:
              type: string
              format: binary
            examples:
              file:
                value: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- A made-up house in Paris, cut down to the elements\
                  \ that the check reads. -->\n<dpe>\n  <numero_dpe>2675E0000000A</numero_dpe>\n  <administratif>\n    <date_etablissement_dpe>2026-03-01</date_etablissement_dpe>\n\
                  \  </administratif>\n  <logement>\n    <caracteristique_generale>\n      <enum_methode_application_dpe_log_id>1</enum_methode_application_dpe_log_id>\n\
                  \      <surface_habitable_logement>120</surface_habitable_logement>\n      <hsp>2.5</hsp>\n    </caracteristique_generale>\n\
                  \    <meteo>\n      <enum_zone_climatique_id>1</enum_zone_climatique_id>\n      <enum_classe_altitude_id>1</enum_classe_altitude_id>\n\
                  \      <batiment_materiaux_anciens>0</batiment_materiaux_anciens>\n    </meteo>\n    <enveloppe>\n     \
                  \ <mur_collection>\n        <mur>\n          <donnee_entree>\n            <surface_paroi_opaque>150</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <umur>1.2</umur>\n\
                  \          </donnee_intermediaire>\n        </mur>\n      </mur_collection>\n      <plancher_bas_collection>\n\
                  \        <plancher_bas>\n          <donnee_entree>\n            <surface_paroi_opaque>60</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>0.8</b>\n            <upb_final>0.6</upb_final>\n\
                  \          </donnee_intermediaire>\n        </plancher_bas>\n      </plancher_bas_collection>\n      <plancher_haut_collection>\n\
                  \        <plancher_haut>\n          <donnee_entree>\n            <surface_paroi_opaque>60</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <uph>0.4</uph>\n\
                  \          </donnee_intermediaire>\n        </plancher_haut>\n      </plancher_haut_collection>\n      <baie_vitree_collection>\n\
                  \        <baie_vitree>\n          <donnee_entree>\n            <surface_totale_baie>20</surface_totale_baie>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <u_menuiserie>2.8</u_menuiserie>\n\
                  \          </donnee_intermediaire>\n        </baie_vitree>\n      </baie_vitree_collection>\n      <pont_thermique_collection>\n\
                  \        <pont_thermique>\n          <donnee_entree>\n            <l>88</l>\n          </donnee_entree>\n\
                  \          <donnee_intermediaire>\n            <k>0.39</k>\n          </donnee_intermediaire>\n        </pont_thermique>\n\
                  \      </pont_thermique_collection>\n    </enveloppe>\n    <ventilation_collection>\n      <ventilation>\n\
                  \        <donnee_entree>\n          <enum_type_ventilation_id>6</enum_type_ventilation_id>\n          <surface_ventile>120</surface_ventile>\n\
                  \          <plusieurs_facade_exposee>1</plusieurs_facade_exposee>\n        </donnee_entree>\n        <donnee_intermediaire>\n\
                  \          <q4pa_conv>1.9</q4pa_conv>\n        </donnee_intermediaire>\n      </ventilation>\n    </ventilation_collection>\n\
                  \    <installation_ecs_collection>\n      <installation_ecs>\n        <donnee_entree>\n          <enum_type_installation_id>1</enum_type_installation_id>\n\
                  \        </donnee_entree>\n        <donnee_intermediaire>\n          <besoin_ecs>1400</besoin_ecs>\n   \
                  \     </donnee_intermediaire>\n        <generateur_ecs_collection>\n          <generateur_ecs>\n       \
                  \     <donnee_entree>\n              <enum_type_generateur_ecs_id>57</enum_type_generateur_ecs_id>\n   \
                  \         </donnee_entree>\n            <donnee_intermediaire>\n              <pn>24000</pn>\n         \
                  \   </donnee_intermediaire>\n          </generateur_ecs>\n        </generateur_ecs_collection>\n      </installation_ecs>\n\
                  \    </installation_ecs_collection>\n    <installation_chauffage_collection>\n      <installation_chauffage>\n\
                  \        <donnee_entree>\n          <surface_chauffee>120</surface_chauffee>\n          <nombre_niveau_installation_ch>2</nombre_niveau_installation_ch>\n\
                  \          <enum_cfg_installation_ch_id>1</enum_cfg_installation_ch_id>\n          <enum_type_installation_id>1</enum_type_installation_id>\n\
                  \        </donnee_entree>\n        <emetteur_chauffage_collection>\n          <emetteur_chauffage>\n   \
                  \         <donnee_entree>\n              <enum_type_emission_distribution_id>39</enum_type_emission_distribution_id>\n\
                  \              <enum_temp_distribution_ch_id>3</enum_temp_distribution_ch_id>\n            </donnee_entree>\n\
                  \          </emetteur_chauffage>\n        </emetteur_chauffage_collection>\n        <donnee_intermediaire>\n\
                  \          <besoin_ch>20000</besoin_ch>\n        </donnee_intermediaire>\n        <generateur_chauffage_collection>\n\
                  \          <generateur_chauffage>\n            <donnee_entree>\n              <enum_type_generateur_ch_id>97</enum_type_generateur_ch_id>\n\
                  \              <enum_lien_generateur_emetteur_id>1</enum_lien_generateur_emetteur_id>\n            </donnee_entree>\n\
                  \            <donnee_intermediaire>\n              <pn>24000</pn>\n            </donnee_intermediaire>\n\
                  \          </generateur_chauffage>\n        </generateur_chauffage_collection>\n      </installation_chauffage>\n\
                  \    </installation_chauffage_collection>\n    <sortie>\n      <deperdition>\n        <deperdition_enveloppe>420</deperdition_enveloppe>\n\
                  \      </deperdition>\n      <ef_conso>\n        <conso_auxiliaire_distribution_ch>306.339</conso_auxiliaire_distribution_ch>\n\
                  \        <conso_auxiliaire_generation_ch>48.667</conso_auxiliaire_generation_ch>\n        <conso_auxiliaire_distribution_ecs>0</conso_auxiliaire_distribution_ecs>\n\
                  \        <conso_auxiliaire_generation_ecs>3.407</conso_auxiliaire_generation_ecs>\n        <conso_auxiliaire_ventilation>306.6</conso_auxiliaire_ventilation>\n\
                  \        <conso_totale_auxiliaire>665.013</conso_totale_auxiliaire>\n      </ef_conso>\n    </sortie>\n\
                  \  </logement>\n</dpe>\n"
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DpeCheck'
              examples:
                file:
                  value:
                    numero_dpe: 2675E0000000A
                    file_verdict: agrees
                    rule_set: 3cl-2026
                    kind: house
                    verdict: agrees
                    caux_dist_ch_kwh: 306.339
                    declared_kwh: 306.339
                    causes: []
                    installations:
                    - path: /dpe/logement/installation_chauffage_collection/installation_chauffage[1]
                      building:
                        sh_m2: 120.0
                        niv_inst_ch: 2
                        emitters:
                        - radiator
                        distribution_temperature: medium
                        gv_w_per_k: 420.0
                        rat: 1.0
                        zone: H1a
                        altitude_class: below_400
                        old_heavy_building: false
                      count: 1.0
                      gv_detail: The circulator uses the declared GV, 420.00 W/K, and not the recomputed one.
                      pcircem_w: 52.8901
                      caux_dist_ch_kwh: 306.339
                      warnings: []
                    warnings: []
                    auxiliaries:
                      heating_distribution:
                        computed_kwh: 306.339
                        declared_kwh: 306.339
                        verdict: agrees
                        causes: []
                        warnings: []
                      heating_generation:
                        computed_kwh: 48.6667
                        declared_kwh: 48.667
                        verdict: agrees
                        causes: []
                        warnings: []
                      hot_water_distribution:
                        computed_kwh: 0.0
                        declared_kwh: 0.0
                        verdict: agrees
                        causes: []
                        warnings: []
                      hot_water_generation:
                        computed_kwh: 3.40667
                        declared_kwh: 3.407
                        verdict: agrees
                        causes: []
                        warnings: []
                      ventilation:
                        computed_kwh: 306.6
                        declared_kwh: 306.6
                        verdict: agrees
                        causes: []
                        warnings: []
                      total:
                        computed_kwh: 665.013
                        declared_kwh: 665.013
                        verdict: agrees
                        causes: []
                        warnings: []
                    heat_loss:
                      computed_w_per_k: 419.996
                      declared_w_per_k: 420.0
                      verdict: agrees
                      causes: []
                      warnings: []
                      parts:
                        walls:
                          computed_w_per_k: 180.0
                          declared_w_per_k: null
                          verdict: not_declared
                        low_floors:
                          computed_w_per_k: 28.8
                          declared_w_per_k: null
                          verdict: not_declared
                        high_floors:
                          computed_w_per_k: 24.0
                          declared_w_per_k: null
                          verdict: not_declared
                        windows:
                          computed_w_per_k: 56.0
                          declared_w_per_k: null
                          verdict: not_declared
                        doors:
                          computed_w_per_k: 0.0
                          declared_w_per_k: null
                          verdict: not_declared
                        bridges:
                          computed_w_per_k: 34.32
                          declared_w_per_k: null
                          verdict: not_declared
                        air_renewal:
                          computed_w_per_k: 96.8758
                          declared_w_per_k: null
                          verdict: not_declared
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/dpe/batch:
    post:
      operationId: check_dpe_batch
      tags:
      - dpe
      summary: The same for many DPEs and energy audits
      description: Takes a DPE, an audit, a zip of them, or several uploads. An audit gets a result for each stage of each
        scenario. An unreadable file gets `errors` and spoils no other. Up to 20000 files of 10 MB, 1024 MB in all and 3072
        MB once inflated.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: format
        in: query
        description: csv and xlsx give one row for each result. The default is json.
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
        examples: {}
      - name: decimal
        in: query
        description: 'For csv: comma gives what French Excel opens, with semicolons and a mark.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - name: titles
        in: query
        description: 'words: a table is a report for people, in the answer''s language.'
        schema:
          type: string
          enum:
          - names
          - words
        examples: {}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/Uploads'
          application/octet-stream:
            schema:
              type: string
              format: binary
            examples:
              house_in_paris:
                value: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- A made-up house in Paris, cut down to the elements\
                  \ that the check reads. -->\n<dpe>\n  <numero_dpe>2675E0000000A</numero_dpe>\n  <administratif>\n    <date_etablissement_dpe>2026-03-01</date_etablissement_dpe>\n\
                  \  </administratif>\n  <logement>\n    <caracteristique_generale>\n      <enum_methode_application_dpe_log_id>1</enum_methode_application_dpe_log_id>\n\
                  \      <surface_habitable_logement>120</surface_habitable_logement>\n      <hsp>2.5</hsp>\n    </caracteristique_generale>\n\
                  \    <meteo>\n      <enum_zone_climatique_id>1</enum_zone_climatique_id>\n      <enum_classe_altitude_id>1</enum_classe_altitude_id>\n\
                  \      <batiment_materiaux_anciens>0</batiment_materiaux_anciens>\n    </meteo>\n    <enveloppe>\n     \
                  \ <mur_collection>\n        <mur>\n          <donnee_entree>\n            <surface_paroi_opaque>150</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <umur>1.2</umur>\n\
                  \          </donnee_intermediaire>\n        </mur>\n      </mur_collection>\n      <plancher_bas_collection>\n\
                  \        <plancher_bas>\n          <donnee_entree>\n            <surface_paroi_opaque>60</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>0.8</b>\n            <upb_final>0.6</upb_final>\n\
                  \          </donnee_intermediaire>\n        </plancher_bas>\n      </plancher_bas_collection>\n      <plancher_haut_collection>\n\
                  \        <plancher_haut>\n          <donnee_entree>\n            <surface_paroi_opaque>60</surface_paroi_opaque>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <uph>0.4</uph>\n\
                  \          </donnee_intermediaire>\n        </plancher_haut>\n      </plancher_haut_collection>\n      <baie_vitree_collection>\n\
                  \        <baie_vitree>\n          <donnee_entree>\n            <surface_totale_baie>20</surface_totale_baie>\n\
                  \          </donnee_entree>\n          <donnee_intermediaire>\n            <b>1</b>\n            <u_menuiserie>2.8</u_menuiserie>\n\
                  \          </donnee_intermediaire>\n        </baie_vitree>\n      </baie_vitree_collection>\n      <pont_thermique_collection>\n\
                  \        <pont_thermique>\n          <donnee_entree>\n            <l>88</l>\n          </donnee_entree>\n\
                  \          <donnee_intermediaire>\n            <k>0.39</k>\n          </donnee_intermediaire>\n        </pont_thermique>\n\
                  \      </pont_thermique_collection>\n    </enveloppe>\n    <ventilation_collection>\n      <ventilation>\n\
                  \        <donnee_entree>\n          <enum_type_ventilation_id>6</enum_type_ventilation_id>\n          <surface_ventile>120</surface_ventile>\n\
                  \          <plusieurs_facade_exposee>1</plusieurs_facade_exposee>\n        </donnee_entree>\n        <donnee_intermediaire>\n\
                  \          <q4pa_conv>1.9</q4pa_conv>\n        </donnee_intermediaire>\n      </ventilation>\n    </ventilation_collection>\n\
                  \    <installation_ecs_collection>\n      <installation_ecs>\n        <donnee_entree>\n          <enum_type_installation_id>1</enum_type_installation_id>\n\
                  \        </donnee_entree>\n        <donnee_intermediaire>\n          <besoin_ecs>1400</besoin_ecs>\n   \
                  \     </donnee_intermediaire>\n        <generateur_ecs_collection>\n          <generateur_ecs>\n       \
                  \     <donnee_entree>\n              <enum_type_generateur_ecs_id>57</enum_type_generateur_ecs_id>\n   \
                  \         </donnee_entree>\n            <donnee_intermediaire>\n              <pn>24000</pn>\n         \
                  \   </donnee_intermediaire>\n          </generateur_ecs>\n        </generateur_ecs_collection>\n      </installation_ecs>\n\
                  \    </installation_ecs_collection>\n    <installation_chauffage_collection>\n      <installation_chauffage>\n\
                  \        <donnee_entree>\n          <surface_chauffee>120</surface_chauffee>\n          <nombre_niveau_installation_ch>2</nombre_niveau_installation_ch>\n\
                  \          <enum_cfg_installation_ch_id>1</enum_cfg_installation_ch_id>\n          <enum_type_installation_id>1</enum_type_installation_id>\n\
                  \        </donnee_entree>\n        <emetteur_chauffage_collection>\n          <emetteur_chauffage>\n   \
                  \         <donnee_entree>\n              <enum_type_emission_distribution_id>39</enum_type_emission_distribution_id>\n\
                  \              <enum_temp_distribution_ch_id>3</enum_temp_distribution_ch_id>\n            </donnee_entree>\n\
                  \          </emetteur_chauffage>\n        </emetteur_chauffage_collection>\n        <donnee_intermediaire>\n\
                  \          <besoin_ch>20000</besoin_ch>\n        </donnee_intermediaire>\n        <generateur_chauffage_collection>\n\
                  \          <generateur_chauffage>\n            <donnee_entree>\n              <enum_type_generateur_ch_id>97</enum_type_generateur_ch_id>\n\
                  \              <enum_lien_generateur_emetteur_id>1</enum_lien_generateur_emetteur_id>\n            </donnee_entree>\n\
                  \            <donnee_intermediaire>\n              <pn>24000</pn>\n            </donnee_intermediaire>\n\
                  \          </generateur_chauffage>\n        </generateur_chauffage_collection>\n      </installation_chauffage>\n\
                  \    </installation_chauffage_collection>\n    <sortie>\n      <deperdition>\n        <deperdition_enveloppe>420</deperdition_enveloppe>\n\
                  \      </deperdition>\n      <ef_conso>\n        <conso_auxiliaire_distribution_ch>306.339</conso_auxiliaire_distribution_ch>\n\
                  \        <conso_auxiliaire_generation_ch>48.667</conso_auxiliaire_generation_ch>\n        <conso_auxiliaire_distribution_ecs>0</conso_auxiliaire_distribution_ecs>\n\
                  \        <conso_auxiliaire_generation_ecs>3.407</conso_auxiliaire_generation_ecs>\n        <conso_auxiliaire_ventilation>306.6</conso_auxiliaire_ventilation>\n\
                  \        <conso_totale_auxiliaire>665.013</conso_totale_auxiliaire>\n      </ef_conso>\n    </sortie>\n\
                  \  </logement>\n</dpe>\n"
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
            X-Batch-Rows:
              description: The number of results.
              schema:
                type: string
            X-Batch-Failed-Rows:
              description: The number that have errors.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DpeBatchAnswer'
              examples:
                house_in_paris:
                  value:
                    results:
                    - file: ''
                      numero_dpe: 2675E0000000A
                      file_verdict: agrees
                      rule_set: 3cl-2026
                      kind: house
                      verdict: agrees
                      caux_dist_ch_kwh: 306.339
                      declared_kwh: 306.339
                      causes: []
                      installations:
                      - path: /dpe/logement/installation_chauffage_collection/installation_chauffage[1]
                        building:
                          sh_m2: 120.0
                          niv_inst_ch: 2
                          emitters:
                          - radiator
                          distribution_temperature: medium
                          gv_w_per_k: 420.0
                          rat: 1.0
                          zone: H1a
                          altitude_class: below_400
                          old_heavy_building: false
                        count: 1.0
                        gv_detail: The circulator uses the declared GV, 420.00 W/K, and not the recomputed one.
                        pcircem_w: 52.8901
                        caux_dist_ch_kwh: 306.339
                        warnings: []
                      warnings: []
                      auxiliaries:
                        heating_distribution:
                          computed_kwh: 306.339
                          declared_kwh: 306.339
                          verdict: agrees
                          causes: []
                          warnings: []
                        heating_generation:
                          computed_kwh: 48.6667
                          declared_kwh: 48.667
                          verdict: agrees
                          causes: []
                          warnings: []
                        hot_water_distribution:
                          computed_kwh: 0.0
                          declared_kwh: 0.0
                          verdict: agrees
                          causes: []
                          warnings: []
                        hot_water_generation:
                          computed_kwh: 3.40667
                          declared_kwh: 3.407
                          verdict: agrees
                          causes: []
                          warnings: []
                        ventilation:
                          computed_kwh: 306.6
                          declared_kwh: 306.6
                          verdict: agrees
                          causes: []
                          warnings: []
                        total:
                          computed_kwh: 665.013
                          declared_kwh: 665.013
                          verdict: agrees
                          causes: []
                          warnings: []
                      heat_loss:
                        computed_w_per_k: 419.996
                        declared_w_per_k: 420.0
                        verdict: agrees
                        causes: []
                        warnings: []
                        parts:
                          walls:
                            computed_w_per_k: 180.0
                            declared_w_per_k: null
                            verdict: not_declared
                          low_floors:
                            computed_w_per_k: 28.8
                            declared_w_per_k: null
                            verdict: not_declared
                          high_floors:
                            computed_w_per_k: 24.0
                            declared_w_per_k: null
                            verdict: not_declared
                          windows:
                            computed_w_per_k: 56.0
                            declared_w_per_k: null
                            verdict: not_declared
                          doors:
                            computed_w_per_k: 0.0
                            declared_w_per_k: null
                            verdict: not_declared
                          bridges:
                            computed_w_per_k: 34.32
                            declared_w_per_k: null
                            verdict: not_declared
                          air_renewal:
                            computed_w_per_k: 96.8758
                            declared_w_per_k: null
                            verdict: not_declared
                    summary:
                      files: 1
                      passed_over: 0
                      rows: 1
                      succeeded: 1
                      failed: 0
                      file_verdicts:
                        agrees: 1
                      verdicts:
                        heating_distribution:
                          agrees: 1
                        heating_generation:
                          agrees: 1
                        hot_water_distribution:
                          agrees: 1
                        hot_water_generation:
                          agrees: 1
                        ventilation:
                          agrees: 1
                        total:
                          agrees: 1
                        heat_loss:
                          agrees: 1
                      warnings: []
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/sizing/existing:
    post:
      operationId: size_existing
      tags:
      - sizing
      summary: Flow and head, from a yearly consumption
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExistingBuilding'
            examples:
              oil_with_hot_water:
                value:
                  oil_l_per_year: 3000
                  with_hot_water: true
                  supply_temperature_c: 55
              two_groups:
                value:
                  gas_kwh_per_year: 53000
                  groups:
                  - name: offices
                    heated_area_m2: 200
                    supply_temperature_c: 70
                  - name: hall
                    heated_area_m2: 100
                    supply_temperature_c: 35
                    circuit: floor
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExistingSizing'
              examples:
                oil_with_hot_water:
                  value:
                    thermal_power_kw: 10.0
                    flow_m3_per_h: 0.555556
                    head_kpa: 10.0
                    head_m: 1.0
                    duty_point:
                      flow_m3_per_h: 0.555556
                      head_m: 1.0
                    system:
                      flow_m3_per_h: 0.555556
                      head_m: 1.0
                      static_head_m: 0.0
                    expected_power_w: 25.0
                    regulatory: false
                    guides:
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    warnings: []
                two_groups:
                  value:
                    thermal_power_kw: 18.0
                    flow_m3_per_h: 1.0
                    groups:
                    - thermal_power_kw: 12.0
                      flow_m3_per_h: 0.5
                      name: offices
                      head_kpa: 10.0
                      head_m: 1.0
                      duty_point:
                        flow_m3_per_h: 0.5
                        head_m: 1.0
                      system:
                        flow_m3_per_h: 0.5
                        head_m: 1.0
                        static_head_m: 0.0
                      expected_power_w: 27.9005
                    - thermal_power_kw: 6.0
                      flow_m3_per_h: 0.5
                      name: hall
                      head_kpa: 30.0
                      head_m: 3.0
                      duty_point:
                        flow_m3_per_h: 0.5
                        head_m: 3.0
                      system:
                        flow_m3_per_h: 0.5
                        head_m: 3.0
                        static_head_m: 0.0
                    regulatory: false
                    guides:
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    warnings:
                    - code: boiler_rule
                      detail: 'OFEN''s flow is for a boiler, at 10 K. A heat pump, at 5 K, needs 1.03 m³/h. Send heat_pump:
                        true or false.'
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/sizing/new:
    post:
      operationId: size_new
      tags:
      - sizing
      summary: Flow, head and expansion of a new installation
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewInstallation'
            examples:
              flow_and_head_by_factor:
                value:
                  thermal_power_kw: 50
                  delta_t_k: 20
                  head_by_factor:
                    pipe_loss_pa_per_m: 50
                    pipe_length_m: 150
              head_by_items:
                value:
                  head_by_items:
                    pipe_length_m: 50
                    thermostatic_valve: true
                    control_valve: true
                    boiler_kpa: 2.5
              head_by_ratio:
                value:
                  head_by_ratio:
                    pipe_length_m: 60
                    loss_mm_per_m: 15
              expansion:
                value:
                  expansion:
                    volume_l: 1
                    fill_temperature_c: 4
                    top_temperature_c: 90
              expansion_with_printed_densities:
                value:
                  expansion:
                    volume_l: 1
                    fill_density_kg_per_m3: 1000
                    top_density_kg_per_m3: 965.3
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewSizing'
              examples:
                flow_and_head_by_factor:
                  value:
                    thermal_power_kw: 50.0
                    flow_m3_per_h: 2.14961
                    head_m: 1.65
                    head_kpa: 16.5
                    duty_point:
                      flow_m3_per_h: 2.14961
                      head_m: 1.65
                    system:
                      flow_m3_per_h: 2.14961
                      head_m: 1.65
                      static_head_m: 0.0
                    regulatory: false
                    guides:
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Course: an unsigned installers'' course on circulators'
                    warnings: []
                head_by_items:
                  value:
                    head_m: 1.0
                    head_kpa: 10.0
                    regulatory: false
                    guides:
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    warnings: []
                head_by_ratio:
                  value:
                    head_m: 0.9
                    head_kpa: 9.0
                    regulatory: false
                    guides:
                    - 'Course: an unsigned installers'' course on circulators'
                    warnings: []
                expansion:
                  value:
                    expansion_l: 0.0359019
                    regulatory: false
                    guides:
                    - 'IAPWS: Industrial Formulation 1997 for the properties of water and steam'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
                expansion_with_printed_densities:
                  value:
                    expansion_l: 0.0359474
                    regulatory: false
                    guides:
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/sizing/network:
    post:
      operationId: size_network
      tags:
      - sizing
      summary: Flows, losses and balancing of a tree of pipes
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Network'
            examples:
              made_up_floor_in_glycol:
                value:
                  fluid:
                    temperature_c: 35
                    glycol: propylene
                    glycol_share: 0.3
                  delta_t_k: 5
                  sections:
                  - name: main
                    length_m: 16
                    inner_diameter_mm: 26
                    material: copper
                    zeta: 12
                    kv_m3_per_h: 4
                  - name: living room
                    after: main
                    length_m: 100
                    inner_diameter_mm: 13
                    material: pex
                    thermal_power_kw: 1.3
                  - name: bedroom
                    after: main
                    length_m: 70
                    inner_diameter_mm: 13
                    material: pex
                    thermal_power_kw: 0.6
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSizing'
              examples:
                made_up_floor_in_glycol:
                  value:
                    system:
                      flow_m3_per_h: 0.345418
                      head_m: 4.13753
                      static_head_m: 0.0
                    duty_point:
                      flow_m3_per_h: 0.345418
                      head_m: 4.13753
                    worst_circuit: living room
                    worst_path:
                    - main
                    - living room
                    common_loss_share: 0.0344209
                    advised_control: constant_pressure
                    fluid:
                      density_kg_per_m3: 1016.23
                      heat_capacity_j_per_kg_k: 3897.18
                      viscosity_pa_s: 0.00180847
                      freezing_point_c: -12.7897
                    sections:
                    - name: main
                      inner_diameter_mm: 26.0
                      flow_m3_per_h: 0.345418
                      velocity_m_per_s: 0.18072
                      reynolds: 2640.33
                      loss_m: 0.142418
                      loss_kpa: 1.41979
                    - name: living room
                      inner_diameter_mm: 13.0
                      flow_m3_per_h: 0.236338
                      velocity_m_per_s: 0.494601
                      reynolds: 3613.08
                      loss_m: 3.99511
                      loss_kpa: 39.828
                      circuit_loss_m: 4.13753
                      balancing_kv_m3_per_h: null
                    - name: bedroom
                      inner_diameter_mm: 13.0
                      flow_m3_per_h: 0.109079
                      velocity_m_per_s: 0.228278
                      reynolds: 1667.58
                      loss_m: 0.548879
                      loss_kpa: 5.47188
                      circuit_loss_m: 0.691297
                      balancing_kv_m3_per_h: 0.187601
                    regulatory: false
                    guides:
                    - 'Melinder: Å. Melinder, Properties of secondary working fluids for indirect systems, 2010'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Colebrook: Darcy–Weisbach with Colebrook''s friction factor, by the fluids library'
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings:
                    - code: transitional_flow
                      detail: 'Between laminar and turbulent flow, friction is uncertain and the higher is taken: ''main'',
                        ''living room''.'
                    - code: curves_are_for_water
                      detail: Pump curves are drawn for water. In glycol a pump gives a little less, and draws more.
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/sizing/audit:
    post:
      operationId: audit_pump
      tags:
      - sizing
      summary: Whether the pump in place is too large
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BoilerRoom'
            examples:
              per_mille_10_kw:
                value:
                  thermal_power_kw: 10
                  power_w: 25
              per_mille_100_kw:
                value:
                  thermal_power_kw: 100
                  power_w: 100
              per_mille_500_kw:
                value:
                  thermal_power_kw: 500
                  power_w: 300
              temperature_drop:
                value:
                  temperature_drop:
                    delta_t_k: 5
                    outdoor_temperature_c: 0
              chilled_water:
                value:
                  temperature_drop:
                    delta_t_k: 2
                    design_delta_t_k: 5
              gauges:
                value:
                  gauges:
                    inlet_pressure_bar: 1.9
                    outlet_pressure_bar: 2.3
              half_the_flow:
                value:
                  radiator_output:
                    flow_ratio: 0.5
                    supply_temperature_c: 90
                    return_temperature_c: 70
                    room_temperature_c: 20
              double_the_flow:
                value:
                  radiator_output:
                    flow_ratio: 2
                    supply_temperature_c: 90
                    return_temperature_c: 70
                    room_temperature_c: 20
              variable_speed:
                value:
                  variable_speed:
                    lowest_flow_m3_per_h: 2
                    highest_flow_m3_per_h: 6
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Audit'
              examples:
                per_mille_10_kw:
                  value:
                    per_mille:
                      ratio_per_mille: 2.5
                      expected_power_w: 25.0
                      power_ratio: 1.0
                      verdict: ok
                    regulatory: false
                    guides:
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    warnings: []
                per_mille_100_kw:
                  value:
                    per_mille:
                      ratio_per_mille: 1.0
                      expected_power_w: 100.0
                      power_ratio: 1.0
                      verdict: ok
                    regulatory: false
                    guides:
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    warnings: []
                per_mille_500_kw:
                  value:
                    per_mille:
                      ratio_per_mille: 0.6
                      expected_power_w: 300.0
                      power_ratio: 1.0
                      verdict: ok
                    regulatory: false
                    guides:
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    warnings: []
                temperature_drop:
                  value:
                    temperature_drop:
                      expected_delta_t_k: 12.5
                      flow_ratio: 2.5
                      power_ratio: 15.625
                      verdict: oversized
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings:
                    - code: design_drop_assumed
                      detail: A design drop of 20 K is assumed, as for a supply above 60 °C. A cooler supply needs more flow,
                        so give supply_temperature_c or design_delta_t_k.
                    - code: design_day_assumed
                      detail: A design day of −10 °C is assumed. Where winters are milder, the pump is larger than it seems
                        here. Give design_outdoor_temperature_c, such as the tbase_c that qv gives for the place.
                chilled_water:
                  value:
                    temperature_drop:
                      expected_delta_t_k: 5.0
                      flow_ratio: 2.5
                      power_ratio: 15.625
                      verdict: oversized
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings: []
                gauges:
                  value:
                    gauges:
                      head_kpa: 40.0
                      head_m: 4.0
                      verdict: noisy
                    regulatory: false
                    guides:
                    - 'Course: an unsigned installers'' course on circulators'
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
                half_the_flow:
                  value:
                    radiator_output:
                      heat_ratio: 0.831787
                    regulatory: false
                    guides:
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
                double_the_flow:
                  value:
                    radiator_output:
                      heat_ratio: 1.10763
                    regulatory: false
                    guides:
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
                variable_speed:
                  value:
                    variable_speed:
                      verdict: worthwhile
                      reasons:
                      - flow_varies
                    regulatory: false
                    guides:
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings:
                    - code: dated_advice
                      detail: This advice dates from 1997. Today's electronic circulators are variable-speed at every size.
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/sizing/pipes:
    get:
      operationId: list_pipes
      tags:
      - sizing
      summary: The trade sizes of pipes, with their bores
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TradePipes'
              examples:
                answer:
                  value:
                    pipes:
                    - material: copper
                      size: 10x1
                      other_names:
                      - 8/10
                      inner_diameter_mm: 8
                    - material: copper
                      size: 12x1
                      other_names:
                      - 10/12
                      inner_diameter_mm: 10
                    - material: copper
                      size: 14x1
                      other_names:
                      - 12/14
                      inner_diameter_mm: 12
                    - material: copper
                      size: 16x1
                      other_names:
                      - 14/16
                      inner_diameter_mm: 14
                    - material: copper
                      size: 18x1
                      other_names:
                      - 16/18
                      inner_diameter_mm: 16
                    - material: copper
                      size: 22x1
                      other_names:
                      - 20/22
                      inner_diameter_mm: 20
                    - material: copper
                      size: 28x1
                      other_names:
                      - 26/28
                      inner_diameter_mm: 26
                    - material: copper
                      size: 35x1
                      other_names:
                      - 33/35
                      inner_diameter_mm: 33
                    - material: copper
                      size: 42x1
                      other_names:
                      - 40/42
                      inner_diameter_mm: 40
                    - material: copper
                      size: 54x1.5
                      other_names:
                      - 51/54
                      inner_diameter_mm: 51.0
                    - material: pex
                      size: 12x1.1
                      other_names:
                      - 10/12
                      inner_diameter_mm: 9.8
                    - material: pex
                      size: 16x1.5
                      other_names:
                      - 13/16
                      inner_diameter_mm: 13.0
                    - material: pex
                      size: 20x1.9
                      other_names:
                      - 16/20
                      inner_diameter_mm: 16.2
                    - material: pex
                      size: 25x2.3
                      other_names:
                      - 20/25
                      inner_diameter_mm: 20.4
                    - material: multilayer
                      size: 16x2
                      other_names:
                      - 12/16
                      inner_diameter_mm: 12
                    - material: multilayer
                      size: 20x2
                      other_names:
                      - 16/20
                      inner_diameter_mm: 16
                    - material: multilayer
                      size: 26x3
                      other_names:
                      - 20/26
                      inner_diameter_mm: 20
                    - material: multilayer
                      size: 32x3
                      other_names:
                      - 26/32
                      inner_diameter_mm: 26
                    - material: multilayer
                      size: 40x3.5
                      other_names:
                      - 33/40
                      inner_diameter_mm: 33.0
                    - material: multilayer
                      size: 50x4
                      other_names:
                      - 42/50
                      inner_diameter_mm: 42
                    - material: multilayer
                      size: 63x4.5
                      other_names:
                      - 54/63
                      inner_diameter_mm: 54.0
                    - material: steel
                      size: DN10
                      other_names:
                      - 12/17
                      - 3/8"
                      inner_diameter_mm: 12.6
                    - material: steel
                      size: DN15
                      other_names:
                      - 15/21
                      - 1/2"
                      inner_diameter_mm: 16.1
                    - material: steel
                      size: DN20
                      other_names:
                      - 20/27
                      - 3/4"
                      inner_diameter_mm: 21.7
                    - material: steel
                      size: DN25
                      other_names:
                      - 26/34
                      - 1"
                      inner_diameter_mm: 27.3
                    - material: steel
                      size: DN32
                      other_names:
                      - 33/42
                      - 1"1/4
                      inner_diameter_mm: 36.0
                    - material: steel
                      size: DN40
                      other_names:
                      - 40/49
                      - 1"1/2
                      inner_diameter_mm: 41.9
                    - material: steel
                      size: DN50
                      other_names:
                      - 50/60
                      - 2"
                      inner_diameter_mm: 53.1
                    - material: steel
                      size: DN65
                      other_names:
                      - 66/76
                      - 2"1/2
                      inner_diameter_mm: 68.9
                    - material: steel
                      size: DN80
                      other_names:
                      - 80/90
                      - 3"
                      inner_diameter_mm: 80.9
                    - material: steel
                      size: DN100
                      other_names:
                      - 102/114
                      - 4"
                      inner_diameter_mm: 105.3
                    - material: galvanised_steel
                      size: DN10
                      other_names:
                      - 12/17
                      - 3/8"
                      inner_diameter_mm: 12.6
                    - material: galvanised_steel
                      size: DN15
                      other_names:
                      - 15/21
                      - 1/2"
                      inner_diameter_mm: 16.1
                    - material: galvanised_steel
                      size: DN20
                      other_names:
                      - 20/27
                      - 3/4"
                      inner_diameter_mm: 21.7
                    - material: galvanised_steel
                      size: DN25
                      other_names:
                      - 26/34
                      - 1"
                      inner_diameter_mm: 27.3
                    - material: galvanised_steel
                      size: DN32
                      other_names:
                      - 33/42
                      - 1"1/4
                      inner_diameter_mm: 36.0
                    - material: galvanised_steel
                      size: DN40
                      other_names:
                      - 40/49
                      - 1"1/2
                      inner_diameter_mm: 41.9
                    - material: galvanised_steel
                      size: DN50
                      other_names:
                      - 50/60
                      - 2"
                      inner_diameter_mm: 53.1
                    - material: galvanised_steel
                      size: DN65
                      other_names:
                      - 66/76
                      - 2"1/2
                      inner_diameter_mm: 68.9
                    - material: galvanised_steel
                      size: DN80
                      other_names:
                      - 80/90
                      - 3"
                      inner_diameter_mm: 80.9
                    - material: galvanised_steel
                      size: DN100
                      other_names:
                      - 102/114
                      - 4"
                      inner_diameter_mm: 105.3
  /v1/pumps/power:
    post:
      operationId: pump_power
      tags:
      - pumps
      summary: Hydraulic, shaft and electrical power
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PowerQuestion'
            examples:
              full_flow:
                value:
                  duty_point:
                    flow_m3_per_h: 19
                    head_m: 22
                  pump_efficiency: 0.64
              throttled:
                value:
                  duty_point:
                    flow_m3_per_h: 5.5
                    head_m: 26.5
                  pump_efficiency: 0.35
              fan:
                value:
                  fan:
                    flow_m3_per_s: 12
                    pressure_pa: 1000
                  pump_efficiency: 0.67
              measured_power:
                value:
                  duty_point:
                    flow_m3_per_h: 19
                    head_m: 22
                  power_w: 1780
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Powers'
              examples:
                full_flow:
                  value:
                    hydraulic_power_w: 1139.05
                    density_kg_per_m3: 1000.0
                    pump_efficiency: 0.64
                    shaft_power_w: 1779.77
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
                throttled:
                  value:
                    hydraulic_power_w: 397.169
                    density_kg_per_m3: 1000.0
                    pump_efficiency: 0.35
                    shaft_power_w: 1134.77
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
                fan:
                  value:
                    hydraulic_power_w: 12000.0
                    pump_efficiency: 0.67
                    shaft_power_w: 17910.4
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
                measured_power:
                  value:
                    hydraulic_power_w: 1139.05
                    density_kg_per_m3: 1000.0
                    power_w: 1780.0
                    efficiency: 0.639916
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pumps/affinity:
    post:
      operationId: apply_affinity
      tags:
      - pumps
      summary: Another speed, or a trimmed impeller
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AffinityQuestion'
            examples:
              half_speed:
                value:
                  speed_rpm: 2900
                  new_speed_rpm: 1450
                  power_w: 1750
                  duty_point:
                    flow_m3_per_h: 18
                    head_m: 22.5
              trimmed_impeller:
                value:
                  diameter_mm: 144
                  new_diameter_mm: 110
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Affinity'
              examples:
                half_speed:
                  value:
                    flow_ratio: 0.5
                    head_ratio: 0.25
                    power_ratio: 0.125
                    duty_point:
                      flow_m3_per_h: 9.0
                      head_m: 5.625
                    power_w: 218.75
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings: []
                trimmed_impeller:
                  value:
                    flow_ratio: 0.583526
                    head_ratio: 0.583526
                    power_ratio: 0.340503
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pumps/duty-point:
    post:
      operationId: find_duty_point
      tags:
      - pumps
      summary: Where pumps meet a system
      description: 'Good practice from the guides that the answer names. It is no part of the regulation. With `Accept: image/svg+xml`,
        the answer is a chart.'
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DutyPointQuestion'
            examples:
              made_up_electronic_pump:
                value:
                  system:
                    flow_m3_per_h: 1.2
                    head_m: 2
                  pump:
                    name: E 25-60
                    electronic: true
                    min_power_w: 3
                    control:
                      mode: proportional_pressure
                      set_point_m: 3
                    points:
                    - flow_m3_per_h: 0
                      head_m: 6
                      power_w: 24
                    - flow_m3_per_h: 0.8
                      head_m: 6
                      power_w: 36
                    - flow_m3_per_h: 2
                      head_m: 3.2
                      power_w: 36
                    - flow_m3_per_h: 3.4
                      head_m: 1
                      power_w: 36
              one_pump:
                value:
                  pump:
                    name: Wallonie pump
                    speed_rpm: 2900
                    points:
                    - flow_m3_per_h: 5.5
                      head_m: 26.5
                      power_w: 1135
                    - flow_m3_per_h: 13
                      head_m: 25.1
                      power_w: 1500
                    - flow_m3_per_h: 18
                      head_m: 22.5
                      power_w: 1750
                    - flow_m3_per_h: 19
                      head_m: 22
                      power_w: 1780
                  system:
                    flow_m3_per_h: 18
                    head_m: 22.5
              two_in_parallel:
                value:
                  pumps:
                  - name: Wallonie pump
                    speed_rpm: 2900
                    points:
                    - flow_m3_per_h: 5.5
                      head_m: 26.5
                      power_w: 1135
                    - flow_m3_per_h: 13
                      head_m: 25.1
                      power_w: 1500
                    - flow_m3_per_h: 18
                      head_m: 22.5
                      power_w: 1750
                    - flow_m3_per_h: 19
                      head_m: 22
                      power_w: 1780
                  - name: Wallonie pump
                    speed_rpm: 2900
                    points:
                    - flow_m3_per_h: 5.5
                      head_m: 26.5
                      power_w: 1135
                    - flow_m3_per_h: 13
                      head_m: 25.1
                      power_w: 1500
                    - flow_m3_per_h: 18
                      head_m: 22.5
                      power_w: 1750
                    - flow_m3_per_h: 19
                      head_m: 22
                      power_w: 1780
                  arrangement: parallel
                  system:
                    flow_m3_per_h: 18
                    head_m: 22.5
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyPointAnswer'
              examples:
                made_up_electronic_pump:
                  value:
                    duty_point:
                      flow_m3_per_h: 1.32666
                      head_m: 2.44449
                    pumps:
                    - name: E 25-60
                      flow_m3_per_h: 1.32666
                      head_m: 2.44449
                      position: middle
                      extrapolated: false
                      power_w: 18.4902
                      efficiency: 0.477941
                    power_w: 18.4902
                    regulatory: false
                    guides:
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    - 'Course: an unsigned installers'' course on circulators'
                    - 'Sârbu: I. Sârbu and I. Borza, Energetic optimization of water pumping in distribution systems, 1998'
                    warnings: []
                one_pump:
                  value:
                    duty_point:
                      flow_m3_per_h: 18.0
                      head_m: 22.5
                    pumps:
                    - name: Wallonie pump
                      flow_m3_per_h: 18.0
                      head_m: 22.5
                      position: right
                      extrapolated: false
                      power_w: 1750.0
                      efficiency: 0.630643
                    power_w: 1750.0
                    regulatory: false
                    guides:
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    - 'Course: an unsigned installers'' course on circulators'
                    warnings: []
                two_in_parallel:
                  value:
                    duty_point:
                      flow_m3_per_h: 19.3401
                      head_m: 25.9749
                    pumps:
                    - name: Wallonie pump
                      flow_m3_per_h: 9.67003
                      head_m: 25.9749
                      position: middle
                      extrapolated: false
                      power_w: 1336.56
                      efficiency: 0.512105
                    - name: Wallonie pump
                      flow_m3_per_h: 9.67003
                      head_m: 25.9749
                      position: middle
                      extrapolated: false
                      power_w: 1336.56
                      efficiency: 0.512105
                    power_w: 2673.12
                    flow_ratio: 1.07445
                    regulatory: false
                    guides:
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    - 'Course: an unsigned installers'' course on circulators'
                    warnings: []
            image/svg+xml:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pumps/on-network:
    post:
      operationId: solve_network
      tags:
      - pumps
      summary: The real flows that a pump drives through a tree of pipes
      description: 'Good practice from the guides that the answer names. It is no part of the regulation. With `Accept: image/svg+xml`,
        the answer is a chart.'
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PumpOnNetwork'
            examples:
              made_up_house:
                value:
                  fluid:
                    temperature_c: 60
                  delta_t_k: 15
                  pump:
                    name: E 25-60
                    electronic: true
                    min_power_w: 3
                    control:
                      mode: proportional_pressure
                      set_point_m: 3
                    points:
                    - flow_m3_per_h: 0
                      head_m: 6
                      power_w: 24
                    - flow_m3_per_h: 0.8
                      head_m: 6
                      power_w: 36
                    - flow_m3_per_h: 2
                      head_m: 3.2
                      power_w: 36
                    - flow_m3_per_h: 3.4
                      head_m: 1
                      power_w: 36
                  sections:
                  - name: boiler
                    length_m: 10
                    material: copper
                    size: 22x1
                    appliance:
                      loss_kpa: 20
                      flow_m3_per_h: 1
                  - name: kitchen
                    after: boiler
                    length_m: 6
                    material: copper
                    size: 14x1
                    kv_m3_per_h: 0.9
                    thermal_power_kw: 3
                  - name: attic
                    after: boiler
                    length_m: 50
                    material: copper
                    size: 14x1
                    kv_m3_per_h: 0.9
                    thermal_power_kw: 4
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RealFlows'
              examples:
                made_up_house:
                  value:
                    duty_point:
                      flow_m3_per_h: 0.437566
                      head_m: 1.81152
                    starved:
                    - attic
                    fluid:
                      density_kg_per_m3: 983.211
                      heat_capacity_j_per_kg_k: 4182.76
                      viscosity_pa_s: 0.000466043
                      freezing_point_c: 0.0
                    sections:
                    - name: boiler
                      inner_diameter_mm: 20.0
                      flow_m3_per_h: 0.437566
                      velocity_m_per_s: 0.386894
                      reynolds: 16324.6
                      loss_m: 0.501408
                      loss_kpa: 4.83622
                      size: 22x1
                    - name: kitchen
                      inner_diameter_mm: 12.0
                      flow_m3_per_h: 0.279733
                      velocity_m_per_s: 0.687051
                      reynolds: 17393.6
                      loss_m: 1.31011
                      loss_kpa: 12.6364
                      size: 14x1
                      design_flow_m3_per_h: 0.175074
                      share_of_design: 1.5978
                    - name: attic
                      inner_diameter_mm: 12.0
                      flow_m3_per_h: 0.157833
                      velocity_m_per_s: 0.387654
                      reynolds: 9814.0
                      loss_m: 1.31011
                      loss_kpa: 12.6364
                      size: 14x1
                      design_flow_m3_per_h: 0.233433
                      share_of_design: 0.676142
                    pump:
                      name: E 25-60
                      flow_m3_per_h: 0.437566
                      head_m: 1.81152
                      position: left
                      extrapolated: false
                      power_w: 7.73984
                      efficiency: 0.279075
                    power_w: 7.73984
                    regulatory: false
                    guides:
                    - 'IAPWS: Industrial Formulation 1997 for the properties of water and steam'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'Colebrook: Darcy–Weisbach with Colebrook''s friction factor, by the fluids library'
                    - 'Sârbu: I. Sârbu and I. Borza, Energetic optimization of water pumping in distribution systems, 1998'
                    warnings:
                    - code: starved_ends
                      detail: 'These get under 90 % of their design flow, down to 68 %: ''attic''. /v1/sizing/network gives
                        the head and the balancing valves that they need.'
            image/svg+xml:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pumps/select:
    post:
      operationId: select_pump
      tags:
      - pumps
      summary: The smallest pump of a catalogue, or the one that uses least
      description: 'Good practice from the guides that the answer names. It is no part of the regulation. With `Accept: image/svg+xml`,
        the answer is a chart.'
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SelectionQuestion'
            examples:
              made_up_catalogue:
                value:
                  system:
                    flow_m3_per_h: 2.15
                    head_m: 1.65
                  pumps:
                  - name: A 25-40
                    setting: II
                    points:
                    - flow_m3_per_h: 0
                      head_m: 3
                      power_w: 30
                    - flow_m3_per_h: 1.2
                      head_m: 2
                      power_w: 36
                    - flow_m3_per_h: 2.4
                      head_m: 0.6
                      power_w: 40
                  - name: A 25-40
                    setting: III
                    points:
                    - flow_m3_per_h: 0
                      head_m: 4
                      power_w: 42
                    - flow_m3_per_h: 1.8
                      head_m: 2.6
                      power_w: 54
                    - flow_m3_per_h: 3.6
                      head_m: 0.7
                      power_w: 60
                  - name: B 32-80
                    points:
                    - flow_m3_per_h: 0
                      head_m: 8
                      power_w: 130
                    - flow_m3_per_h: 5
                      head_m: 5.5
                      power_w: 200
                    - flow_m3_per_h: 10
                      head_m: 1.5
                      power_w: 240
      x-also-takes:
      - multipart/form-data
      - text/csv
      - application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Selection'
              examples:
                made_up_catalogue:
                  value:
                    pump:
                      name: A 25-40
                      setting: III
                      points:
                      - flow_m3_per_h: 0.0
                        head_m: 4.0
                        power_w: 42.0
                      - flow_m3_per_h: 1.8
                        head_m: 2.6
                        power_w: 54.0
                      - flow_m3_per_h: 3.6
                        head_m: 0.7
                        power_w: 60.0
                    system:
                      flow_m3_per_h: 2.15
                      head_m: 1.65
                      static_head_m: 0.0
                    duty_point:
                      flow_m3_per_h: 2.15
                      head_m: 2.27449
                    throttling_head_m: 0.624494
                    throttled:
                      name: A 25-40
                      flow_m3_per_h: 2.15
                      head_m: 2.27449
                      position: middle
                      extrapolated: false
                      setting: III
                      power_w: 55.5104
                      efficiency: 0.240058
                    unthrottled:
                      name: A 25-40
                      flow_m3_per_h: 2.38963
                      head_m: 2.03829
                      position: middle
                      extrapolated: false
                      setting: III
                      power_w: 56.4781
                      efficiency: 0.235008
                    next_smaller:
                      pump:
                        name: A 25-40
                        setting: II
                        points:
                        - flow_m3_per_h: 0.0
                          head_m: 3.0
                          power_w: 30.0
                        - flow_m3_per_h: 1.2
                          head_m: 2.0
                          power_w: 36.0
                        - flow_m3_per_h: 2.4
                          head_m: 0.6
                          power_w: 40.0
                      unthrottled:
                        name: A 25-40
                        flow_m3_per_h: 1.8791
                        head_m: 1.2604
                        position: right
                        extrapolated: false
                        setting: II
                        power_w: 38.488
                        efficiency: 0.167687
                      flow_ratio: 0.874001
                      heat_ratio: 0.972269
                    power_w: 55.5104
                    regulatory: false
                    guides:
                    - 'Course: an unsigned installers'' course on circulators'
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings:
                    - code: noisy_valves
                      detail: At half the flow, A 25-40 (III) gives over 20 kPa, where thermostatic valves get noisy.
            image/svg+xml:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pumps/select/file:
    post:
      operationId: select_pump_file
      tags:
      - pumps
      summary: The same for a catalogue in a CSV or a workbook, with one row for each point
      description: 'Good practice from the guides that the answer names. It is no part of the regulation. With `Accept: image/svg+xml`,
        the answer is a chart.'
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      - name: flow_m3_per_h
        in: query
        description: As flow_m3_per_h in a JSON request.
        schema:
          type: number
          minimum: 0.0001
          maximum: 100000
        example: 1.2
        required: true
      - name: head_m
        in: query
        description: As head_m in a JSON request.
        schema:
          type: number
          minimum: 1.0e-09
          maximum: 2000
        example: 2
        required: true
      - name: static_head_m
        in: query
        description: As static_head_m in a JSON request.
        schema:
          type: number
          minimum: 0
          maximum: 2000
        examples: {}
      - name: by
        in: query
        description: As by in a JSON request.
        schema:
          type: string
          enum:
          - size
          - energy
        examples: {}
      - name: control_mode
        in: query
        description: As control_mode in a JSON request.
        schema:
          type: string
          enum:
          - constant_pressure
          - proportional_pressure
        examples: {}
      - name: running_time_h
        in: query
        description: As running_time_h in a JSON request.
        schema:
          type: number
          minimum: 0.001
          maximum: 8784
        examples: {}
      - name: circuit
        in: query
        description: As circuit in a JSON request.
        schema:
          type: string
          enum:
          - radiators
          - large_radiator_group
          - floor
          - other
        examples: {}
      - name: decimal
        in: query
        description: 'For a table: the decimal mark, for a file that does not show it.'
        schema:
          type: string
          enum:
          - comma
          - point
        examples: {}
      - name: sheet
        in: query
        description: 'For a workbook: the sheet to read. By default, the first that has the columns.'
        schema:
          type: string
        examples: {}
      - name: read
        in: query
        description: 'FIELD:TITLE. That column is that field, whatever its title. #9 names the ninth column. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: ignore
        in: query
        description: 'TITLE. That column is your own: it is not read, and not warned of. May be repeated.'
        schema:
          type: array
          items:
            type: string
        examples: {}
      - name: set
        in: query
        description: FIELD:VALUE. The value for each row that gives none. May be repeated.
        schema:
          type: array
          items:
            type: string
        examples: {}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/Upload'
          application/octet-stream:
            schema:
              type: string
              format: binary
            examples:
              file:
                value: 'name,setting,electronic,min_power_w,flow_m3_per_h,head_m,power_w

                  A 25-40,III,false,,0,4,42

                  A 25-40,III,false,,1.8,2.6,54

                  A 25-40,III,false,,3.6,0.7,60

                  E 25-60,,true,3,0,6,24

                  E 25-60,,true,3,0.8,6,36

                  E 25-60,,true,3,2,3.2,36

                  E 25-60,,true,3,3.4,1,36

                  '
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Selection'
              examples:
                file:
                  value:
                    pump:
                      name: A 25-40
                      setting: III
                      electronic: false
                      points:
                      - flow_m3_per_h: 0.0
                        head_m: 4.0
                        power_w: 42.0
                      - flow_m3_per_h: 1.8
                        head_m: 2.6
                        power_w: 54.0
                      - flow_m3_per_h: 3.6
                        head_m: 0.7
                        power_w: 60.0
                    system:
                      flow_m3_per_h: 1.2
                      head_m: 2.0
                      static_head_m: 0.0
                    duty_point:
                      flow_m3_per_h: 1.2
                      head_m: 3.11661
                    throttling_head_m: 1.11661
                    throttled:
                      name: A 25-40
                      flow_m3_per_h: 1.2
                      head_m: 3.11661
                      position: middle
                      extrapolated: false
                      setting: III
                      power_w: 50.8148
                      efficiency: 0.200558
                    unthrottled:
                      name: A 25-40
                      flow_m3_per_h: 1.44723
                      head_m: 2.90897
                      position: middle
                      extrapolated: false
                      setting: III
                      power_w: 52.2476
                      efficiency: 0.219572
                    next_smaller: null
                    power_w: 50.8148
                    regulatory: false
                    guides:
                    - 'Course: an unsigned installers'' course on circulators'
                    - 'OFEN: J. Nipkow, Pompes de circulation, Office fédéral de l''énergie, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings:
                    - code: noisy_valves
                      detail: At half the flow, A 25-40 (III) gives over 20 kPa, where thermostatic valves get noisy.
                    - code: another_pump_draws_less
                      detail: E 25-60 reaches the point with 14.2 W, where A 25-40 (III) draws 50.8 W.
            image/svg+xml:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pumps/npsh:
    post:
      operationId: check_suction
      tags:
      - pumps
      summary: Suction lift and cavitation
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Suction'
            examples:
              by_the_rule:
                value:
                  npsh_m: 3
              hot_water:
                value:
                  npsh_m: 3
                  water_temperature_c: 90
                  gauge_pressure_bar: 0.5
                  suction_losses_m: 0.4
                  suction_lift_m: 0
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SuctionCheck'
              examples:
                by_the_rule:
                  value:
                    max_suction_lift_m: 7.33
                    safe_suction_lift_m: 6.83
                    regulatory: false
                    guides:
                    - 'Course: an unsigned installers'' course on circulators'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings:
                    - code: cold_water_rule
                      detail: 10.33 m holds for cold water at sea level. Give water_temperature_c otherwise.
                hot_water:
                  value:
                    max_suction_lift_m: 5.16859
                    safe_suction_lift_m: 4.66859
                    vapour_pressure_kpa: 70.1824
                    density_kg_per_m3: 965.319
                    npsh_available_m: 8.16859
                    verdict: ok
                    regulatory: false
                    guides:
                    - 'Course: an unsigned installers'' course on circulators'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'IAPWS: Industrial Formulation 1997 for the properties of water and steam'
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pumps/control-modes:
    post:
      operationId: compare_control_modes
      tags:
      - pumps
      summary: Energy by control mode
      description: 'Good practice from the guides that the answer names. It is no part of the regulation. With `Accept: image/svg+xml`,
        the answer is a chart.'
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ControlQuestion'
            examples:
              default_profile:
                value:
                  pump:
                    name: Wallonie pump
                    speed_rpm: 2900
                    points:
                    - flow_m3_per_h: 5.5
                      head_m: 26.5
                      power_w: 1135
                    - flow_m3_per_h: 13
                      head_m: 25.1
                      power_w: 1500
                    - flow_m3_per_h: 18
                      head_m: 22.5
                      power_w: 1750
                    - flow_m3_per_h: 19
                      head_m: 22
                      power_w: 1780
                  system:
                    flow_m3_per_h: 18
                    head_m: 22.5
                  running_time_h: 5792
              from_18_to_13_m3_per_h:
                value:
                  pump:
                    name: Wallonie pump
                    speed_rpm: 2900
                    points:
                    - flow_m3_per_h: 5.5
                      head_m: 26.5
                      power_w: 1135
                    - flow_m3_per_h: 13
                      head_m: 25.1
                      power_w: 1500
                    - flow_m3_per_h: 18
                      head_m: 22.5
                      power_w: 1750
                    - flow_m3_per_h: 19
                      head_m: 22
                      power_w: 1780
                  system:
                    flow_m3_per_h: 18
                    head_m: 22.5
                  running_time_h: 1000
                  profile:
                  - flow_ratio: 0.7222222222222222
                    time_share: 1
                  zero_flow_head_ratio: 0.664
              every_mode:
                value:
                  pump:
                    name: Wallonie pump
                    speed_rpm: 2900
                    points:
                    - flow_m3_per_h: 5.5
                      head_m: 26.5
                      power_w: 1135
                    - flow_m3_per_h: 13
                      head_m: 25.1
                      power_w: 1500
                    - flow_m3_per_h: 18
                      head_m: 22.5
                      power_w: 1750
                    - flow_m3_per_h: 19
                      head_m: 22
                      power_w: 1780
                  system:
                    flow_m3_per_h: 18
                    head_m: 22.5
                  running_time_h: 5792
                  profile:
                  - flow_ratio: 1
                    time_share: 0.1
                    water_temperature_c: 75
                  - flow_ratio: 0.7
                    time_share: 0.4
                    water_temperature_c: 60
                  - flow_ratio: 0.4
                    time_share: 0.5
                    water_temperature_c: 45
                  by_temperature:
                    low_temperature_c: 40
                    head_at_low_m: 9
                    high_temperature_c: 75
                    head_at_high_m: 22.5
                  staged:
                    count: 2
                    pump:
                      name: Made-up half-size pump
                      points:
                      - flow_m3_per_h: 1
                        head_m: 26.7
                        power_w: 520
                      - flow_m3_per_h: 6.5
                        head_m: 25.1
                        power_w: 790
                      - flow_m3_per_h: 9
                        head_m: 22.5
                        power_w: 920
                      - flow_m3_per_h: 11
                        head_m: 19.5
                        power_w: 1000
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlComparison'
              examples:
                default_profile:
                  value:
                    modes:
                    - mode: bypass
                      energy_kwh: 10136.0
                      mean_power_w: 1750.0
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 347.52
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 13.5
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 868.8
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 9.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 2027.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 4.5
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 2548.48
                        extrapolated: false
                        speed_rpm: 2900.0
                    - mode: throttling
                      energy_kwh: 7345.24
                      mean_power_w: 1268.17
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 347.52
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 13.5
                        head_m: 24.9352
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1525.4
                        running_time_h: 868.8
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 9.0
                        head_m: 26.117
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1303.93
                        running_time_h: 2027.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 4.5
                        head_m: 26.6009
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1086.33
                        running_time_h: 2548.48
                        extrapolated: true
                        speed_rpm: 2900.0
                    - mode: constant_pressure
                      energy_kwh: 6168.42
                      mean_power_w: 1064.99
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 347.52
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 13.5
                        head_m: 22.5
                        speed_ratio: 0.955056
                        pumps_running: 1
                        power_w: 1358.29
                        running_time_h: 868.8
                        extrapolated: false
                        speed_rpm: 2769.66
                      - flow_m3_per_h: 9.0
                        head_m: 22.5
                        speed_ratio: 0.93071
                        pumps_running: 1
                        power_w: 1077.54
                        running_time_h: 2027.2
                        extrapolated: false
                        speed_rpm: 2699.06
                      - flow_m3_per_h: 4.5
                        head_m: 22.5
                        speed_ratio: 0.920332
                        pumps_running: 1
                        power_w: 861.609
                        running_time_h: 2548.48
                        extrapolated: true
                        speed_rpm: 2668.96
                    - mode: constant_then_proportional
                      energy_kwh: 5799.83
                      mean_power_w: 1001.35
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 347.52
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 13.5
                        head_m: 22.5
                        speed_ratio: 0.955056
                        pumps_running: 1
                        power_w: 1358.29
                        running_time_h: 868.8
                        extrapolated: false
                        speed_rpm: 2769.66
                      - flow_m3_per_h: 9.0
                        head_m: 22.5
                        speed_ratio: 0.93071
                        pumps_running: 1
                        power_w: 1077.54
                        running_time_h: 2027.2
                        extrapolated: false
                        speed_rpm: 2699.06
                      - flow_m3_per_h: 4.5
                        head_m: 19.6875
                        speed_ratio: 0.861445
                        pumps_running: 1
                        power_w: 716.975
                        running_time_h: 2548.48
                        extrapolated: true
                        speed_rpm: 2498.19
                    - mode: proportional_pressure
                      energy_kwh: 4303.48
                      mean_power_w: 743.004
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 347.52
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 13.5
                        head_m: 19.6875
                        speed_ratio: 0.901289
                        pumps_running: 1
                        power_w: 1175.31
                        running_time_h: 868.8
                        extrapolated: false
                        speed_rpm: 2613.74
                      - flow_m3_per_h: 9.0
                        head_m: 16.875
                        speed_ratio: 0.811473
                        pumps_running: 1
                        power_w: 751.322
                        running_time_h: 2027.2
                        extrapolated: false
                        speed_rpm: 2353.27
                      - flow_m3_per_h: 4.5
                        head_m: 14.0625
                        speed_ratio: 0.728689
                        pumps_running: 1
                        power_w: 451.691
                        running_time_h: 2548.48
                        extrapolated: false
                        speed_rpm: 2113.2
                    - mode: system_curve
                      energy_kwh: 1923.63
                      mean_power_w: 332.119
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 347.52
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 13.5
                        head_m: 12.6562
                        speed_ratio: 0.75
                        pumps_running: 1
                        power_w: 738.281
                        running_time_h: 868.8
                        extrapolated: false
                        speed_rpm: 2175.0
                      - flow_m3_per_h: 9.0
                        head_m: 5.625
                        speed_ratio: 0.5
                        pumps_running: 1
                        power_w: 218.75
                        running_time_h: 2027.2
                        extrapolated: false
                        speed_rpm: 1450.0
                      - flow_m3_per_h: 4.5
                        head_m: 4.09358
                        speed_ratio: 0.4
                        pumps_running: 1
                        power_w: 90.4871
                        running_time_h: 2548.48
                        extrapolated: false
                        speed_rpm: 1160.0
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    - 'Ecodesign: Regulation (EC) 641/2009, load profile'
                    warnings:
                    - code: extrapolated
                      detail: 'With throttling, constant_pressure, constant_then_proportional: the pump runs beyond its points
                        at some loads, so those figures are estimates.'
                    - code: lowest_speed_reached
                      detail: 'With system_curve: the speed cannot fall further at some loads, and the valves take up the
                        excess head.'
                    - code: saving_overstated
                      detail: 'With constant_pressure, constant_then_proportional, proportional_pressure, system_curve: the
                        losses of the speed drive are not counted, so the real saving is smaller. For a pump with its own
                        drive, send electronic: true.'
                from_18_to_13_m3_per_h:
                  value:
                    modes:
                    - mode: bypass
                      energy_kwh: 1750.0
                      mean_power_w: 1750.0
                      points:
                      - flow_m3_per_h: 13.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 1000.0
                        extrapolated: false
                        speed_rpm: 2900.0
                    - mode: throttling
                      energy_kwh: 1500.0
                      mean_power_w: 1500.0
                      points:
                      - flow_m3_per_h: 13.0
                        head_m: 25.1
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1500.0
                        running_time_h: 1000.0
                        extrapolated: false
                        speed_rpm: 2900.0
                    - mode: constant_pressure
                      energy_kwh: 1320.16
                      mean_power_w: 1320.16
                      points:
                      - flow_m3_per_h: 13.0
                        head_m: 22.5
                        speed_ratio: 0.951153
                        pumps_running: 1
                        power_w: 1320.16
                        running_time_h: 1000.0
                        extrapolated: false
                        speed_rpm: 2758.34
                    - mode: constant_then_proportional
                      energy_kwh: 1320.16
                      mean_power_w: 1320.16
                      points:
                      - flow_m3_per_h: 13.0
                        head_m: 22.5
                        speed_ratio: 0.951153
                        pumps_running: 1
                        power_w: 1320.16
                        running_time_h: 1000.0
                        extrapolated: false
                        speed_rpm: 2758.34
                    - mode: proportional_pressure
                      energy_kwh: 1183.18
                      mean_power_w: 1183.18
                      points:
                      - flow_m3_per_h: 13.0
                        head_m: 20.4
                        speed_ratio: 0.910626
                        pumps_running: 1
                        power_w: 1183.18
                        running_time_h: 1000.0
                        extrapolated: false
                        speed_rpm: 2640.82
                    - mode: system_curve
                      energy_kwh: 659.251
                      mean_power_w: 659.251
                      points:
                      - flow_m3_per_h: 13.0
                        head_m: 11.7361
                        speed_ratio: 0.722222
                        pumps_running: 1
                        power_w: 659.251
                        running_time_h: 1000.0
                        extrapolated: false
                        speed_rpm: 2094.44
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings:
                    - code: saving_overstated
                      detail: 'With constant_pressure, constant_then_proportional, proportional_pressure, system_curve: the
                        losses of the speed drive are not counted, so the real saving is smaller. For a pump with its own
                        drive, send electronic: true.'
                every_mode:
                  value:
                    modes:
                    - mode: bypass
                      energy_kwh: 10136.0
                      mean_power_w: 1750.0
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 579.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 12.6
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 2316.8
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 7.2
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 2896.0
                        extrapolated: false
                        speed_rpm: 2900.0
                    - mode: throttling
                      energy_kwh: 7966.67
                      mean_power_w: 1375.46
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 579.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 12.6
                        head_m: 25.2132
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1480.27
                        running_time_h: 2316.8
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 7.2
                        head_m: 26.4013
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1216.71
                        running_time_h: 2896.0
                        extrapolated: false
                        speed_rpm: 2900.0
                    - mode: constant_pressure
                      energy_kwh: 6856.06
                      mean_power_w: 1183.71
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 579.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 12.6
                        head_m: 22.5
                        speed_ratio: 0.948463
                        pumps_running: 1
                        power_w: 1292.03
                        running_time_h: 2316.8
                        extrapolated: false
                        speed_rpm: 2750.54
                      - flow_m3_per_h: 7.2
                        head_m: 22.5
                        speed_ratio: 0.92448
                        pumps_running: 1
                        power_w: 983.802
                        running_time_h: 2896.0
                        extrapolated: false
                        speed_rpm: 2680.99
                    - mode: constant_then_proportional
                      energy_kwh: 6669.82
                      mean_power_w: 1151.56
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 579.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 12.6
                        head_m: 22.5
                        speed_ratio: 0.948463
                        pumps_running: 1
                        power_w: 1292.03
                        running_time_h: 2316.8
                        extrapolated: false
                        speed_rpm: 2750.54
                      - flow_m3_per_h: 7.2
                        head_m: 21.375
                        speed_ratio: 0.901575
                        pumps_running: 1
                        power_w: 919.495
                        running_time_h: 2896.0
                        extrapolated: false
                        speed_rpm: 2614.57
                    - mode: proportional_pressure
                      energy_kwh: 5295.13
                      mean_power_w: 914.215
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 579.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 12.6
                        head_m: 19.125
                        speed_ratio: 0.88182
                        pumps_running: 1
                        power_w: 1074.89
                        running_time_h: 2316.8
                        extrapolated: false
                        speed_rpm: 2557.28
                      - flow_m3_per_h: 7.2
                        head_m: 15.75
                        speed_ratio: 0.777365
                        pumps_running: 1
                        power_w: 618.521
                        running_time_h: 2896.0
                        extrapolated: false
                        speed_rpm: 2254.36
                    - mode: by_temperature
                      energy_kwh: 4298.32
                      mean_power_w: 742.113
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 579.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 12.6
                        head_m: 16.7143
                        speed_ratio: 0.832029
                        pumps_running: 1
                        power_w: 929.845
                        running_time_h: 2316.8
                        extrapolated: false
                        speed_rpm: 2412.88
                      - flow_m3_per_h: 7.2
                        head_m: 10.9286
                        speed_ratio: 0.652825
                        pumps_running: 1
                        power_w: 390.35
                        running_time_h: 2896.0
                        extrapolated: false
                        speed_rpm: 1893.19
                    - mode: system_curve
                      energy_kwh: 2728.61
                      mean_power_w: 471.1
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 1
                        power_w: 1750.0
                        running_time_h: 579.2
                        extrapolated: false
                        speed_rpm: 2900.0
                      - flow_m3_per_h: 12.6
                        head_m: 11.025
                        speed_ratio: 0.7
                        pumps_running: 1
                        power_w: 600.25
                        running_time_h: 2316.8
                        extrapolated: false
                        speed_rpm: 2030.0
                      - flow_m3_per_h: 7.2
                        head_m: 3.6
                        speed_ratio: 0.4
                        pumps_running: 1
                        power_w: 112.0
                        running_time_h: 2896.0
                        extrapolated: false
                        speed_rpm: 1160.0
                    - mode: staged
                      energy_kwh: 6583.88
                      mean_power_w: 1136.72
                      points:
                      - flow_m3_per_h: 18.0
                        head_m: 22.5
                        speed_ratio: 1.0
                        pumps_running: 2
                        power_w: 1840.0
                        running_time_h: 579.2
                        extrapolated: false
                      - flow_m3_per_h: 12.6
                        head_m: 22.5
                        speed_ratio: 0.926822
                        pumps_running: 2
                        power_w: 1444.77
                        running_time_h: 2316.8
                        extrapolated: false
                      - flow_m3_per_h: 7.2
                        head_m: 22.5
                        speed_ratio: 0.961845
                        pumps_running: 1
                        power_w: 749.628
                        running_time_h: 2896.0
                        extrapolated: false
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    - 'Wilo: Principes fondamentaux de la technologie des pompes, 2005'
                    warnings:
                    - code: looks_electronic
                      detail: 'Made-up half-size pump looks electronic, and is computed as a fixed-speed pump. If it is, send
                        electronic: true. It draws far less once it lowers its speed.'
                    - code: saving_overstated
                      detail: 'With constant_pressure, constant_then_proportional, proportional_pressure, by_temperature,
                        system_curve, staged: the losses of the speed drive are not counted, so the real saving is smaller.
                        For a pump with its own drive, send electronic: true.'
            image/svg+xml:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pumps/eei:
    post:
      operationId: compute_eei
      tags:
      - pumps
      summary: The energy efficiency index, measured or estimated
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EeiQuestion'
            examples:
              measured:
                value:
                  measured:
                  - flow_m3_per_h: 2
                    head_m: 4
                    power_w: 50
                  - flow_m3_per_h: 1.5
                    head_m: 3.4
                    power_w: 34
                  - flow_m3_per_h: 1
                    head_m: 3.1
                    power_w: 22
                  - flow_m3_per_h: 0.5
                    head_m: 2.3
                    power_w: 13
              estimated:
                value:
                  pump:
                    name: E 25-60
                    electronic: true
                    min_power_w: 3
                    control:
                      mode: proportional_pressure
                      set_point_m: 3
                    points:
                    - flow_m3_per_h: 0
                      head_m: 6
                      power_w: 24
                    - flow_m3_per_h: 0.8
                      head_m: 6
                      power_w: 36
                    - flow_m3_per_h: 2
                      head_m: 3.2
                      power_w: 36
                    - flow_m3_per_h: 3.4
                      head_m: 1
                      power_w: 36
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EfficiencyIndex'
              examples:
                measured:
                  value:
                    eei: 0.201017
                    estimated: false
                    complies: true
                    pref_w: 54.0354
                    mean_power_w: 22.1674
                    hydraulic_power_w: 21.8
                    duty_point:
                      flow_m3_per_h: 2.0
                      head_m: 4.0
                    points:
                    - flow_m3_per_h: 2.0
                      head_m: 4.0
                      power_w: 50.0
                      reference_head_m: 4.0
                      compensated_power_w: 50.0
                    - flow_m3_per_h: 1.5
                      head_m: 3.4
                      power_w: 34.0
                      reference_head_m: 3.5
                      compensated_power_w: 35.0
                    - flow_m3_per_h: 1.0
                      head_m: 3.1
                      power_w: 22.0
                      reference_head_m: 3.0
                      compensated_power_w: 22.0
                    - flow_m3_per_h: 0.5
                      head_m: 2.3
                      power_w: 13.0
                      reference_head_m: 2.5
                      compensated_power_w: 14.1304
                    regulatory: false
                    guides:
                    - 'EEI: Regulation (EC) 641/2009, annex II'
                    warnings: []
                estimated:
                  value:
                    eei: 0.178447
                    estimated: true
                    complies: null
                    pref_w: 48.7285
                    mean_power_w: 17.7458
                    hydraulic_power_w: 18.7004
                    duty_point:
                      flow_m3_per_h: 1.48332
                      head_m: 4.62647
                    points:
                    - flow_m3_per_h: 1.48332
                      head_m: 4.62647
                      power_w: 36.0
                      reference_head_m: 4.62647
                      compensated_power_w: 36.0
                    - flow_m3_per_h: 1.11249
                      head_m: 4.04816
                      power_w: 25.0305
                      reference_head_m: 4.04816
                      compensated_power_w: 25.0305
                    - flow_m3_per_h: 0.741662
                      head_m: 3.46985
                      power_w: 17.5188
                      reference_head_m: 3.46985
                      compensated_power_w: 17.5188
                    - flow_m3_per_h: 0.370831
                      head_m: 2.89154
                      power_w: 12.9538
                      reference_head_m: 2.89154
                      compensated_power_w: 12.9538
                    regulatory: false
                    guides:
                    - 'Sârbu: I. Sârbu and I. Borza, Energetic optimization of water pumping in distribution systems, 1998'
                    - 'EEI: Regulation (EC) 641/2009, annex II'
                    warnings:
                    - code: estimate
                      detail: This is an estimate from a curve. Only measured points can show compliance.
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/economics/payback:
    post:
      operationId: compute_payback
      tags:
      - economics
      summary: Running cost, and the payback of measures
      description: Good practice from the guides that the answer names. It is no part of the regulation.
      parameters:
      - name: explain
        in: query
        description: 'Adds `steps`: each formula with its inputs, value, unit and source.'
        schema:
          type: boolean
          default: false
        example: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaybackQuestion'
            examples:
              three_measures:
                value:
                  price_per_kwh: 3.5
                  currency: BEF
                  baseline:
                    name: all year
                    schedule:
                    - power_w: 480
                      running_time_h: 8760
                  measures:
                  - name: off in summer
                    schedule:
                    - power_w: 480
                      running_time_h: 5856
                  - name: lower speed
                    schedule:
                    - power_w: 400
                      running_time_h: 5856
                  - name: two speeds
                    schedule:
                    - power_w: 400
                      running_time_h: 1920
                    - power_w: 360
                      running_time_h: 3936
              better_fan:
                value:
                  price_per_kwh: 3.5
                  currency: BEF
                  horizon_years: 10
                  baseline:
                    schedule:
                    - power_w: 18000
                      running_time_h: 8760
                  measures:
                  - investment: 120000
                    schedule:
                    - power_w: 14000
                      running_time_h: 8760
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
            Content-Language:
              description: en, or fr where Accept-Language prefers it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payback'
              examples:
                three_measures:
                  value:
                    baseline:
                      name: all year
                      energy_kwh: 4204.8
                      cost_per_year: 14716.8
                    measures:
                    - name: off in summer
                      energy_kwh: 2810.88
                      cost_per_year: 9838.08
                      saving_per_year: 4878.72
                      net_investment: 0.0
                      payback_years: 0.0
                      verdict: good
                      net_gain: 48787.2
                    - name: lower speed
                      energy_kwh: 2342.4
                      cost_per_year: 8198.4
                      saving_per_year: 1639.68
                      net_investment: 0.0
                      payback_years: 0.0
                      verdict: good
                      net_gain: 16396.8
                    - name: two speeds
                      energy_kwh: 2184.96
                      cost_per_year: 7647.36
                      saving_per_year: 551.04
                      net_investment: 0.0
                      payback_years: 0.0
                      verdict: good
                      net_gain: 5510.4
                    currency: BEF
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings: []
                better_fan:
                  value:
                    baseline:
                      energy_kwh: 157680.0
                      cost_per_year: 551880.0
                    measures:
                    - energy_kwh: 122640.0
                      cost_per_year: 429240.0
                      saving_per_year: 122640.0
                      net_investment: 120000.0
                      payback_years: 0.978474
                      verdict: good
                      net_gain: 1106400.0
                    currency: BEF
                    regulatory: false
                    guides:
                    - 'Wallonie: P. Marique, L''adaptation des pompes et des ventilateurs aux besoins, Région wallonne, 1997'
                    warnings: []
        '400':
          $ref: '#/components/responses/Error400'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /:
    get:
      operationId: index
      tags:
      - service
      summary: The list of routes
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ServiceIndex'
              examples:
                answer:
                  value:
                    name: circulator
                    version: 1.4.0
                    ui: /ui
                    docs: /docs
                    openapi: /openapi.yaml
                    routes:
                      POST /v1/rule-sets/{rule_set}/lem: Lem, the length of the worst circuit
                      GET /v1/rule-sets/{rule_set}/lem: The same for a link or a spreadsheet, with the fields in the query
                      POST /v1/rule-sets/{rule_set}/delta-pemnom: ΔPemnom, the network's pressure loss
                      GET /v1/rule-sets/{rule_set}/delta-pemnom: The same for a link or a spreadsheet, with the fields in
                        the query
                      POST /v1/rule-sets/{rule_set}/qv: qvemnom, the nominal flow
                      GET /v1/rule-sets/{rule_set}/qv: The same for a link or a spreadsheet, with the fields in the query
                      POST /v1/rule-sets/{rule_set}/pcircem: Pcircem, the circulator's power
                      GET /v1/rule-sets/{rule_set}/pcircem: The same for a link or a spreadsheet, with the fields in the query
                      POST /v1/rule-sets/{rule_set}/consumption: The yearly and monthly consumption
                      GET /v1/rule-sets/{rule_set}/consumption: The same for a link or a spreadsheet, with the fields in the
                        query
                      POST /v1/rule-sets/{rule_set}/hot-water-loop: The circulator of a hot-water loop, or trace heating
                      GET /v1/rule-sets/{rule_set}/hot-water-loop: The same for a link or a spreadsheet, with the fields in
                        the query
                      POST /v1/rule-sets/{rule_set}/generator-auxiliaries: The auxiliaries of a generator, for heating or
                        hot water
                      GET /v1/rule-sets/{rule_set}/generator-auxiliaries: The same for a link or a spreadsheet, with the fields
                        in the query
                      POST /v1/rule-sets/{rule_set}/ventilation: The fans of a ventilation system
                      GET /v1/rule-sets/{rule_set}/ventilation: The same for a link or a spreadsheet, with the fields in the
                        query
                      POST /v1/rule-sets/{rule_set}/heat-loss: GV, the heat loss of a building, from its elements
                      GET /v1/rule-sets: The rule sets, oldest first
                      GET /v1/rule-sets/{rule_set}: One rule set, with its constants and tables
                      GET /v1/rule-sets/{rule_set}/changes: What a rule set changes, value by value
                      POST /v1/rule-sets/{rule_set}/batch: A result or an error for each row
                      POST /v1/rule-sets/{rule_set}/batch/file: 'The same for an uploaded file: CSV, a workbook, JSON or JSON
                        Lines'
                      POST /v1/rule-sets/{rule_set}/batch/preview: How batch would read a table, with nothing computed
                      POST /v1/rule-sets/{rule_set}/batch/preview/file: The same for an uploaded table
                      GET /v1/rule-sets/{rule_set}/autotests: Cases with their expected values, for your own engine
                      POST /v1/rule-sets/{rule_set}/compare: Whether your engine agrees, or the first value that goes wrong
                      POST /v1/rule-sets/{rule_set}/compare/file: 'The same for an uploaded file: CSV, a workbook, JSON or
                        JSON Lines'
                      POST /v1/dpe/check: A DPE's circulator and its other auxiliaries, recomputed and compared
                      POST /v1/dpe/check/file: The same for an uploaded file, XML or JSON
                      POST /v1/dpe/batch: The same for many DPEs and energy audits
                      POST /v1/sizing/existing: Flow and head, from a yearly consumption
                      POST /v1/sizing/new: Flow, head and expansion of a new installation
                      POST /v1/sizing/network: Flows, losses and balancing of a tree of pipes
                      POST /v1/sizing/audit: Whether the pump in place is too large
                      GET /v1/sizing/pipes: The trade sizes of pipes, with their bores
                      POST /v1/pumps/power: Hydraulic, shaft and electrical power
                      POST /v1/pumps/affinity: Another speed, or a trimmed impeller
                      POST /v1/pumps/duty-point: Where pumps meet a system
                      POST /v1/pumps/on-network: The real flows that a pump drives through a tree of pipes
                      POST /v1/pumps/select: The smallest pump of a catalogue, or the one that uses least
                      POST /v1/pumps/select/file: The same for a catalogue in a CSV or a workbook, with one row for each point
                      POST /v1/pumps/npsh: Suction lift and cavitation
                      POST /v1/pumps/control-modes: Energy by control mode
                      POST /v1/pumps/eei: The energy efficiency index, measured or estimated
                      POST /v1/economics/payback: Running cost, and the payback of measures
                      GET /: The list of routes
                      GET /healthz: Liveness, with the version
                      GET /metrics: Prometheus metrics of this instance
                      GET /openapi.json: This contract, as JSON
                      GET /openapi.yaml: This contract, as YAML
                      GET /docs: Interactive documentation
  /healthz:
    get:
      operationId: health
      tags:
      - service
      summary: Liveness, with the version
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
              examples:
                answer:
                  value:
                    status: ok
                    version: 1.4.0
  /metrics:
    get:
      operationId: metrics
      tags:
      - service
      summary: Prometheus metrics of this instance
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
          content:
            text/plain:
              schema:
                type: string
  /openapi.json:
    get:
      operationId: contract_json
      tags:
      - service
      summary: This contract, as JSON
      parameters:
      - name: tag
        in: query
        description: Only these routes, and the schemas that they use. May be repeated.
        schema:
          type: array
          items:
            type: string
            enum:
            - regulation
            - rule-sets
            - batch
            - autotests
            - dpe
            - sizing
            - pumps
            - economics
            - service
        examples: {}
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
          content:
            application/json:
              schema:
                type: object
        '400':
          $ref: '#/components/responses/Error400'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /openapi.yaml:
    get:
      operationId: contract_yaml
      tags:
      - service
      summary: This contract, as YAML
      parameters:
      - name: tag
        in: query
        description: Only these routes, and the schemas that they use. May be repeated.
        schema:
          type: array
          items:
            type: string
            enum:
            - regulation
            - rule-sets
            - batch
            - autotests
            - dpe
            - sizing
            - pumps
            - economics
            - service
        examples: {}
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
          content:
            application/yaml:
              schema: {}
        '400':
          $ref: '#/components/responses/Error400'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
  /docs:
    get:
      operationId: docs
      tags:
      - service
      summary: Interactive documentation
      responses:
        '200':
          description: The answer.
          headers:
            X-Request-ID:
              description: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'
              schema:
                type: string
          content:
            text/html:
              schema:
                type: string
tags:
- name: regulation
  description: '3CL-DPE 2021: the heating circulator of §15.2 stage by stage, then the other auxiliaries and GV.'
- name: rule-sets
  description: The dated versions of the regulation, with every value and its source.
- name: batch
  description: Many buildings at once, as JSON, JSON Lines, CSV or a workbook.
- name: autotests
  description: Cases for your own engine, and a comparison of its results with ours.
- name: dpe
  description: Real DPE files, as ADEME publishes them.
- name: sizing
  description: The flow and the head that a building really needs. Not regulation.
- name: pumps
  description: Curves, duty points, selection and control. Not regulation.
- name: economics
  description: Running costs and payback. Not regulation.
- name: service
  description: The service itself.
components:
  schemas:
    Upload:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: As it is saved, or compressed with gzip.
      required:
      - file
    Uploads:
      type: object
      properties:
        files:
          type: array
          items:
            type: string
            format: binary
          description: Any other name does too.
      required:
      - files
    DpeDocument:
      type: object
      properties:
        dpe:
          type: object
          additionalProperties: true
          description: The tree of ADEME's DPEv2.6.xsd.
      additionalProperties: true
      x-plainest-form: true
    FieldError:
      type: object
      properties:
        pointer:
          type: string
          description: A JSON pointer into the request, the path of a DPE element, or `?name` for the query.
        code:
          type: string
          description: Stable. Later releases may add codes.
        detail:
          type: string
          description: What is wrong and what is allowed. The wording may change.
      required:
      - code
      - detail
      - pointer
    Problem:
      type: object
      properties:
        type:
          type: string
          description: Always about:blank. `code` tells problems apart.
        title:
          type: string
          description: The name of the HTTP status.
        status:
          type: integer
          description: The HTTP status, or the state of the service.
        code:
          type: string
          description: Stable. Later releases may add codes.
        detail:
          type: string
          description: For a person to read. The wording may change.
        errors:
          type: array
          description: Every fault that was found. Always present on a 422.
          items:
            $ref: '#/components/schemas/FieldError'
      required:
      - code
      - detail
      - status
      - title
      - type
    Building:
      type: object
      properties:
        sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: 'Sh: the surface habitable, or the surface de référence from July 2024.'
        niv_inst_ch:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 200
          description: The number of levels that the installation serves.
        emitters:
          type: array
          items:
            x-plainest-form: true
            $ref: '#/components/schemas/Emitter'
          minItems: 1
          maxItems: 100
          description: French names, ADEME's labels and its enum_type_emission_distribution_id are taken too, and so is a
            lone one. Beside a water emitter, one without water counts as dry_emitters, and a stove is left out.
        distribution_temperature:
          x-plainest-form: true
          description: basse, moyenne and haute are taken too. So is an array of several, of which the largest δθdim counts.
          oneOf:
          - $ref: '#/components/schemas/DistributionTemperature'
          - type: 'null'
        gv_w_per_k:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000000.0
          description: 'GV: the heat loss of the envelope, air renewal included.'
        rat:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 1
          description: The share of the need that this installation covers. 1 when left out.
        tbase_c:
          type:
          - number
          - 'null'
          minimum: -60
          maximum: 30
          description: The base outdoor temperature, in place of a place. Not for consumption.
        zone:
          description: The climate zone. Give this or department.
          oneOf:
          - $ref: '#/components/schemas/ClimateZone'
          - type: 'null'
        department:
          type: string
          minLength: 1
          x-plainest-form: true
          description: Its code, such as 75 or 2A, which gives the climate zone. Its name, a postcode or a number is taken
            too.
        altitude_m:
          type:
          - number
          - 'null'
          minimum: -100
          maximum: 4810
          description: Gives the altitude class.
        altitude_class:
          x-plainest-form: true
          description: Give this or altitude_m. ADEME's labels are taken too.
          oneOf:
          - $ref: '#/components/schemas/AltitudeClass'
          - type: 'null'
        old_heavy_building:
          type:
          - boolean
          - 'null'
          description: 'Heavy inertia and old walls: the §18.3 hours apply. Default: false.'
          x-default: false
        external_circulator:
          type:
          - boolean
          - 'null'
          description: 'false: an individual generator holds the only circulator. Default: true.'
          x-default: true
        dwelling_sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A flat's area, for its share of its building's energy.
        lem_m:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000.0
          description: A known Lem, in place of niv_inst_ch.
        pnc_kw:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A known Pnc, in place of gv_w_per_k and tbase_c.
        delta_pemnom_kpa:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000.0
          description: A known ΔPemnom, in place of niv_inst_ch, emitters and lem_m.
        qvemnom_m3_per_h:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A known qvemnom, in place of all that it derives from.
        dry_emitters:
          type:
          - boolean
          - 'null'
          description: 'It also has emitters without water, other than a back-up stove. Fcot is then that of several types.
            Default: false.'
          x-default: false
        individual_installations:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 100000
          description: The number of like flats that each have their own heating (§17.1.7.1). sh_m2 and gv_w_per_k are then
            the whole block's, and niv_inst_ch is one flat's. The figures up to pcircem_w, known or computed, are those of
            one circulator. The energies are those of all the flats.
      additionalProperties: false
      description: Each route requires only the fields that it uses. Names are read in any case.
    Notice:
      type: object
      properties:
        code:
          type: string
          description: Stable. Later releases may add codes.
        detail:
          type: string
          description: For a person to read. The wording may change.
      required:
      - code
      - detail
    Step:
      type: object
      properties:
        symbol:
          type: string
          description: What the step computes.
        formula:
          type: string
          description: With the constants that were used.
        inputs:
          type: object
          additionalProperties: {}
          description: The values that the formula took, by symbol.
        value:
          description: A number. In a step that looks up a zone or an altitude class, its name.
        unit:
          type: string
          description: Of the value. 1 for a pure number.
        section:
          type: string
          description: Where it stands in its source.
        branch:
          type: string
          description: The table row or the case that was taken.
        basis:
          type: string
          description: Only where the text is silent, and the service had to choose. One of reading. Later releases may add
            values.
          x-extensible-enum:
          - reading
      required:
      - formula
      - inputs
      - section
      - symbol
      - unit
      - value
    LemAnswer:
      type: object
      properties:
        fcot:
          type: number
          description: Fcot, the emitters' factor in Lem.
          x-nullable: true
        lem_m:
          type: number
          description: Lem, the length of the worst circuit.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - lem_m
      - rule_set
      - warnings
    DeltaPemnomAnswer:
      type: object
      properties:
        fcot:
          type: number
          description: Fcot, the emitters' factor in Lem.
          x-nullable: true
        lem_m:
          type: number
          description: Lem, the length of the worst circuit.
          x-nullable: true
        delta_pem_kpa:
          type: number
          description: ΔPem, the pressure loss of the emitters.
          x-nullable: true
        delta_pemnom_kpa:
          type: number
          description: ΔPemnom, the pressure loss of the network.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - delta_pemnom_kpa
      - rule_set
      - warnings
    QvAnswer:
      type: object
      properties:
        tbase_c:
          type: number
          description: Tbase, the base outdoor temperature.
          x-nullable: true
        pnc_kw:
          type: number
          description: Pnc, the nominal heating power.
          x-nullable: true
        delta_theta_dim_k:
          type: number
          description: δθdim, the design drop between supply and return.
          x-nullable: true
        qvemnom_m3_per_h:
          type: number
          description: qvemnom, the nominal flow.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - qvemnom_m3_per_h
      - rule_set
      - warnings
    PcircemAnswer:
      type: object
      properties:
        fcot:
          type: number
          description: Fcot, the emitters' factor in Lem.
          x-nullable: true
        lem_m:
          type: number
          description: Lem, the length of the worst circuit.
          x-nullable: true
        delta_pem_kpa:
          type: number
          description: ΔPem, the pressure loss of the emitters.
          x-nullable: true
        delta_pemnom_kpa:
          type: number
          description: ΔPemnom, the pressure loss of the network.
        tbase_c:
          type: number
          description: Tbase, the base outdoor temperature.
          x-nullable: true
        pnc_kw:
          type: number
          description: Pnc, the nominal heating power.
          x-nullable: true
        delta_theta_dim_k:
          type: number
          description: δθdim, the design drop between supply and return.
          x-nullable: true
        qvemnom_m3_per_h:
          type: number
          description: qvemnom, the nominal flow.
        pcircem_w:
          type: number
          description: Pcircem, the circulator's electrical power.
        minimum_applied:
          type: boolean
          description: The formula gave less than the rule set's minimum power, which is taken.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - delta_pemnom_kpa
      - minimum_applied
      - pcircem_w
      - qvemnom_m3_per_h
      - rule_set
      - warnings
    ConsumptionAnswer:
      type: object
      properties:
        fcot:
          type: number
          description: Fcot, the emitters' factor in Lem.
          x-nullable: true
        lem_m:
          type: number
          description: Lem, the length of the worst circuit.
          x-nullable: true
        delta_pem_kpa:
          type: number
          description: ΔPem, the pressure loss of the emitters.
          x-nullable: true
        delta_pemnom_kpa:
          type: number
          description: ΔPemnom, the pressure loss of the network.
        tbase_c:
          type: number
          description: Tbase, the base outdoor temperature.
          x-nullable: true
        pnc_kw:
          type: number
          description: Pnc, the nominal heating power.
          x-nullable: true
        delta_theta_dim_k:
          type: number
          description: δθdim, the design drop between supply and return.
          x-nullable: true
        qvemnom_m3_per_h:
          type: number
          description: qvemnom, the nominal flow.
        pcircem_w:
          type: number
          description: Pcircem, the circulator's electrical power.
        minimum_applied:
          type: boolean
          description: The formula gave less than the rule set's minimum power, which is taken.
        nref_h:
          type: number
          description: Nref, the heating hours of a year.
        caux_dist_ch_kwh:
          type: number
          description: Caux_dist_ch, the circulator's final energy in a year.
        primary_energy_kwh:
          type: number
          description: The year's final energy times the rule set's factor for electricity.
        co2_kg:
          type: number
          description: The year's emissions.
        monthly_kwh:
          type: array
          items:
            type: number
          description: The final energy of each month, January first. A batch leaves it out.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - caux_dist_ch_kwh
      - co2_kg
      - delta_pemnom_kpa
      - minimum_applied
      - monthly_kwh
      - nref_h
      - pcircem_w
      - primary_energy_kwh
      - qvemnom_m3_per_h
      - rule_set
      - warnings
    HotWaterNetwork:
      type: object
      properties:
        system:
          x-plainest-form: true
          description: 'What keeps the pipes hot. Default: "loop".'
          x-default: loop
          oneOf:
          - $ref: '#/components/schemas/HotWaterSystem'
          - type: 'null'
        sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: 'Sh: the area that is served.'
        niv_inst_ecs:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 200
          description: The levels from the generator to the highest flat.
        zone:
          description: The climate zone. Give this or department.
          oneOf:
          - $ref: '#/components/schemas/ClimateZone'
          - type: 'null'
        department:
          type: string
          minLength: 1
          x-plainest-form: true
          description: Its code, such as 75 or 2A, which gives the climate zone. Its name, a postcode or a number is taken
            too.
        altitude_m:
          type:
          - number
          - 'null'
          minimum: -100
          maximum: 4810
          description: Gives the altitude class.
        altitude_class:
          x-plainest-form: true
          description: Give this or altitude_m. ADEME's labels are taken too.
          oneOf:
          - $ref: '#/components/schemas/AltitudeClass'
          - type: 'null'
        dwellings:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 1000000.0
          description: 'Nblgt: the number of flats, which gives the need by §11.1.'
        becs_kwh:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000000.0
          description: 'Becs: the yearly need of all that is served, in place of dwellings.'
        rat_ecs:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 1
          description: 'Rat_ecs: 0.5 where each dwelling has two systems (§11.4). Default: 1.0.'
          x-default: 1.0
        dwelling_sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A flat's area, for its share. Without dwellings and becs_kwh, its own need is scaled to the building.
      additionalProperties: false
      description: The collective hot water of a whole building. An individual installation counts 0.
    HotWaterLoopAnswer:
      type: object
      properties:
        caux_dist_ecs_kwh:
          type: number
          description: The final energy of the loop's circulator, or of the tracer, in a year.
        primary_energy_kwh:
          type: number
          description: The year's final energy times the rule set's factor for electricity.
        co2_kg:
          type: number
          description: The year's emissions.
        becs_kwh:
          type: number
          description: Becs, the yearly need of all that is served.
        lb_m:
          type: number
          description: Lb, the length of the loop.
          x-nullable: true
        delta_pb_kpa:
          type: number
          description: Δpb, the pressure loss of the loop.
          x-nullable: true
        monthly_kwh:
          type: array
          items:
            type: number
          description: The final energy of each month, January first. A batch leaves it out.
        monthly_pcirb_w:
          type: array
          description: Pcirb, the circulator's power at draw-off, January first.
          items:
            type: number
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - becs_kwh
      - caux_dist_ecs_kwh
      - co2_kg
      - primary_energy_kwh
      - rule_set
      - warnings
    HeatGenerator:
      type: object
      properties:
        generator:
          x-plainest-form: true
          description: other_combustion is coal or another fossil fuel. The last five count 0. French names are taken too.
          oneOf:
          - $ref: '#/components/schemas/GeneratorKind'
          - type: 'null'
        pn_kw:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000.0
          description: 'Pn: the nominal power of the whole generator, for a flat on a collective system too.'
        need_kwh:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10000000000.0
          description: The installation's yearly need for this use, Bch or Becs.
        share:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
          description: 'The share of it that this generator covers. Default: 1.0.'
          x-default: 1.0
      additionalProperties: false
      description: 'One generator, for one use: heating or hot water.'
    GeneratorAuxiliariesAnswer:
      type: object
      properties:
        caux_gen_kwh:
          type: number
          description: Qaux_g, the final energy of the generator's auxiliaries in a year.
        primary_energy_kwh:
          type: number
          description: The year's final energy times the rule set's factor for electricity.
        co2_kg:
          type: number
          description: The year's emissions.
        paux_g_w:
          type: number
          description: Paux_g, their power.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - caux_gen_kwh
      - co2_kg
      - paux_g_w
      - primary_energy_kwh
      - rule_set
      - warnings
    VentilationSystem:
      type: object
      properties:
        ventilation_type:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 38
          description: ADEME's enum_type_ventilation_id.
        building_kind:
          x-plainest-form: true
          description: flats is a building, or a flat on its fans. For a flat's own fan, send house.
          oneOf:
          - $ref: '#/components/schemas/BuildingKind'
          - type: 'null'
        sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: The ventilated area. A house needs none.
        after_2012:
          type:
          - boolean
          - 'null'
          description: For the low-pressure ids 16 to 18. The others carry their own period.
        fan_power_w:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: The mean power from the fan's papers or a thermal study, in place of the table's.
      additionalProperties: false
      description: The ventilation of a house, a flat or a building.
    VentilationAnswer:
      type: object
      properties:
        caux_vent_kwh:
          type: number
          description: Caux_vent, the final energy of the fans in a year.
        primary_energy_kwh:
          type: number
          description: The year's final energy times the rule set's factor for electricity.
        co2_kg:
          type: number
          description: The year's emissions.
        pventmoy_w:
          type: number
          description: Pventmoy, their mean power.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - caux_vent_kwh
      - co2_kg
      - primary_energy_kwh
      - pventmoy_w
      - rule_set
      - warnings
    Surface:
      type: object
      properties:
        kind:
          x-plainest-form: true
          description: A high_floor is a roof, or the ceiling under one.
          $ref: '#/components/schemas/SurfaceKind'
        area_m2:
          type: number
          minimum: 0
          maximum: 10000000.0
          description: S. That of a wall leaves out its windows and doors.
          x-nullable: true
        u_w_per_m2_k:
          type: number
          minimum: 0
          maximum: 20
          description: U, its thermal transmittance.
          x-nullable: true
        b:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
          description: '1 towards the outside, less towards an unheated room, 0 towards a dwelling. Default: 1.0.'
          x-default: 1.0
        name:
          type: string
          minLength: 1
          maxLength: 200
          pattern: ^[^\x00-\x1f\x7f]*$
          description: Your own name for it, which comes back with its loss.
      required:
      - area_m2
      - kind
      - u_w_per_m2_k
      additionalProperties: false
      description: A wall, a floor, a roof, or some like windows or doors.
    Bridge:
      type: object
      properties:
        length_m:
          type: number
          minimum: 0
          maximum: 10000000.0
          description: l, the length of the junction.
          x-nullable: true
        k_w_per_m_k:
          type: number
          minimum: 0
          maximum: 10000
          description: k, its loss for each metre.
          x-nullable: true
        share:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
          description: '0.5 for a junction that two dwellings share. Default: 1.0.'
          x-default: 1.0
        name:
          type: string
          minLength: 1
          maxLength: 200
          pattern: ^[^\x00-\x1f\x7f]*$
          description: Your own name for it, which comes back with its loss.
      required:
      - k_w_per_m_k
      - length_m
      additionalProperties: false
      description: A thermal bridge (pont thermique).
    Envelope:
      type: object
      properties:
        sh_m2:
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 10000000.0
          description: Sh, the ventilated floor area.
        ceiling_height_m:
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 100
          description: Hsp, the mean height under the ceiling.
        ventilation_type:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 38
          description: ADEME's enum_type_ventilation_id.
        q4pa_m3_per_h_m2:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 100
          description: Q4Pa, the leakage of each m² of Sdep at 4 Pa.
        several_facades:
          type:
          - boolean
          - 'null'
          description: Whether more than one façade is exposed to the wind.
        surfaces:
          type: array
          items:
            $ref: '#/components/schemas/Surface'
          minItems: 1
          maxItems: 5000
          description: Walls, floors, windows, doors.
        bridges:
          type: array
          items:
            $ref: '#/components/schemas/Bridge'
          minItems: 0
          maxItems: 5000
          description: The thermal bridges.
      additionalProperties: false
      description: What a dwelling or a building loses heat through.
    SurfaceLoss:
      type: object
      properties:
        loss_w_per_k:
          type: number
          description: Through this element.
        name:
          type: string
          description: As it was given.
        kind:
          type: string
          description: As it was given, in English.
      required:
      - kind
      - loss_w_per_k
    BridgeLoss:
      type: object
      properties:
        loss_w_per_k:
          type: number
          description: Through this element.
        name:
          type: string
          description: As it was given.
      required:
      - loss_w_per_k
    HeatLossAnswer:
      type: object
      properties:
        gv_w_per_k:
          type: number
          description: GV, the sum of the next four. The circulator's routes take it as it is.
        surfaces_w_per_k:
          type: number
          description: Through all the surfaces.
        bridges_w_per_k:
          type: number
          description: Through all the thermal bridges.
        hvent_w_per_k:
          type: number
          description: Hvent, with the air that the ventilation renews.
        hperm_w_per_k:
          type: number
          description: Hperm, with the air that the wind drives through leaks.
        surfaces:
          type: array
          description: In the order of the request.
          items:
            $ref: '#/components/schemas/SurfaceLoss'
        bridges:
          type: array
          description: In the order of the request.
          items:
            $ref: '#/components/schemas/BridgeLoss'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
      required:
      - bridges
      - bridges_w_per_k
      - gv_w_per_k
      - hperm_w_per_k
      - hvent_w_per_k
      - rule_set
      - surfaces
      - surfaces_w_per_k
      - warnings
    RuleSetSummary:
      type: object
      properties:
        id:
          type: string
          description: What it is known by.
        valid_from:
          type: string
          description: The first day, as YYYY-MM-DD.
        valid_to:
          type:
          - string
          - 'null'
          description: 'The last day. null: it serves whenever no later set does.'
        status:
          type: string
          description: final, provisional or draft. A draft is chosen by id only.
        legal_text:
          type: string
          description: The arrêté.
        sh_definition:
          type: string
          description: The area that sh_m2 stands for.
      required:
      - id
      - legal_text
      - sh_definition
      - status
      - valid_from
      - valid_to
    RuleSetList:
      type: object
      properties:
        rule_sets:
          type: array
          items:
            $ref: '#/components/schemas/RuleSetSummary'
          description: Oldest first.
        current:
          type:
          - string
          - 'null'
          description: The id of the set in force today, in France.
      required:
      - current
      - rule_sets
    Constant:
      type: object
      properties:
        value:
          type: number
          description: A number. In a step that looks up a zone or an altitude class, its name.
        unit:
          type: string
          description: Of the value. 1 for a pure number.
        section:
          type: string
          description: Where it stands in its source.
      required:
      - section
      - unit
      - value
    Table:
      type: object
      properties:
        rows:
          type: object
          additionalProperties: {}
          description: A table's values by row, or the number of rows of a batch.
        unit:
          type: string
          description: Of the value. 1 for a pure number.
        section:
          type: string
          description: Where it stands in its source.
        doubtful_rows:
          type: array
          items:
            type: string
          description: Those that look odd in the text. They are used as printed, with a warning.
      required:
      - rows
      - section
      - unit
    RuleSetDetail:
      type: object
      properties:
        id:
          type: string
          description: What it is known by.
        valid_from:
          type: string
          description: The first day, as YYYY-MM-DD.
        valid_to:
          type:
          - string
          - 'null'
          description: 'The last day. null: it serves whenever no later set does.'
        status:
          type: string
          description: final, provisional or draft. A draft is chosen by id only.
        legal_text:
          type: string
          description: The arrêté.
        sh_definition:
          type: string
          description: The area that sh_m2 stands for.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
        constants:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Constant'
          description: By name.
        tables:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Table'
          description: By name.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
      required:
      - constants
      - id
      - legal_text
      - rule_set
      - sh_definition
      - status
      - tables
      - valid_from
      - valid_to
      - warnings
    Change:
      type: object
      properties:
        name:
          type: string
          description: A constant, `sh_definition`, or a table and its row, such as `tbase.H1a.below_400`.
        before:
          description: A number, a text or an array. null where the earlier set has no such value.
        after:
          description: Likewise, in this set.
        unit:
          type: string
          description: Of both values. `1` for a pure number, and empty for a text.
        section:
          type: string
          description: Where the new value stands in the law.
      required:
      - after
      - before
      - name
      - section
      - unit
    RuleSetChanges:
      type: object
      properties:
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
        since:
          type:
          - string
          - 'null'
          description: The id of the set that it is compared with. null for the first set.
        changes:
          type: array
          description: Each value that differs.
          items:
            $ref: '#/components/schemas/Change'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
      required:
      - changes
      - rule_set
      - since
      - warnings
    BatchRow:
      type: object
      properties:
        ventilation_type:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 38
          description: ADEME's enum_type_ventilation_id.
        building_kind:
          x-plainest-form: true
          description: flats is a building, or a flat on its fans. For a flat's own fan, send house.
          oneOf:
          - $ref: '#/components/schemas/BuildingKind'
          - type: 'null'
        sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: 'Sh: the surface habitable, or the surface de référence from July 2024.'
        after_2012:
          type:
          - boolean
          - 'null'
          description: For the low-pressure ids 16 to 18. The others carry their own period.
        fan_power_w:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: The mean power from the fan's papers or a thermal study, in place of the table's.
        generator:
          x-plainest-form: true
          description: other_combustion is coal or another fossil fuel. The last five count 0. French names are taken too.
          oneOf:
          - $ref: '#/components/schemas/GeneratorKind'
          - type: 'null'
        pn_kw:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000.0
          description: 'Pn: the nominal power of the whole generator, for a flat on a collective system too.'
        need_kwh:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10000000000.0
          description: The installation's yearly need for this use, Bch or Becs.
        share:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
          description: 'The share of it that this generator covers. Default: 1.0.'
          x-default: 1.0
        system:
          x-plainest-form: true
          description: 'What keeps the pipes hot. Default: "loop".'
          x-default: loop
          oneOf:
          - $ref: '#/components/schemas/HotWaterSystem'
          - type: 'null'
        niv_inst_ecs:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 200
          description: The levels from the generator to the highest flat.
        zone:
          description: The climate zone. Give this or department.
          oneOf:
          - $ref: '#/components/schemas/ClimateZone'
          - type: 'null'
        department:
          type: string
          minLength: 1
          x-plainest-form: true
          description: Its code, such as 75 or 2A, which gives the climate zone. Its name, a postcode or a number is taken
            too.
        altitude_m:
          type:
          - number
          - 'null'
          minimum: -100
          maximum: 4810
          description: Gives the altitude class.
        altitude_class:
          x-plainest-form: true
          description: Give this or altitude_m. ADEME's labels are taken too.
          oneOf:
          - $ref: '#/components/schemas/AltitudeClass'
          - type: 'null'
        dwellings:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 1000000.0
          description: 'Nblgt: the number of flats, which gives the need by §11.1.'
        becs_kwh:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000000.0
          description: 'Becs: the yearly need of all that is served, in place of dwellings.'
        rat_ecs:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 1
          description: 'Rat_ecs: 0.5 where each dwelling has two systems (§11.4). Default: 1.0.'
          x-default: 1.0
        dwelling_sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A flat's area, for its share of its building's energy.
        niv_inst_ch:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 200
          description: The number of levels that the installation serves.
        emitters:
          type: array
          items:
            x-plainest-form: true
            $ref: '#/components/schemas/Emitter'
          minItems: 1
          maxItems: 100
          description: French names, ADEME's labels and its enum_type_emission_distribution_id are taken too, and so is a
            lone one. Beside a water emitter, one without water counts as dry_emitters, and a stove is left out.
        distribution_temperature:
          x-plainest-form: true
          description: basse, moyenne and haute are taken too. So is an array of several, of which the largest δθdim counts.
          oneOf:
          - $ref: '#/components/schemas/DistributionTemperature'
          - type: 'null'
        gv_w_per_k:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000000.0
          description: 'GV: the heat loss of the envelope, air renewal included.'
        rat:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 1
          description: The share of the need that this installation covers. 1 when left out.
        tbase_c:
          type:
          - number
          - 'null'
          minimum: -60
          maximum: 30
          description: The base outdoor temperature, in place of a place. Not for consumption.
        old_heavy_building:
          type:
          - boolean
          - 'null'
          description: 'Heavy inertia and old walls: the §18.3 hours apply. Default: false.'
          x-default: false
        external_circulator:
          type:
          - boolean
          - 'null'
          description: 'false: an individual generator holds the only circulator. Default: true.'
          x-default: true
        lem_m:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000.0
          description: A known Lem, in place of niv_inst_ch.
        pnc_kw:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A known Pnc, in place of gv_w_per_k and tbase_c.
        delta_pemnom_kpa:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000.0
          description: A known ΔPemnom, in place of niv_inst_ch, emitters and lem_m.
        qvemnom_m3_per_h:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A known qvemnom, in place of all that it derives from.
        dry_emitters:
          type:
          - boolean
          - 'null'
          description: 'It also has emitters without water, other than a back-up stove. Fcot is then that of several types.
            Default: false.'
          x-default: false
        individual_installations:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 100000
          description: The number of like flats that each have their own heating (§17.1.7.1). sh_m2 and gv_w_per_k are then
            the whole block's, and niv_inst_ch is one flat's. The figures up to pcircem_w, known or computed, are those of
            one circulator. The energies are those of all the flats.
        id:
          type: string
          x-plainest-form: true
          description: Comes back with the row. A number is taken too.
        rule_set:
          type: string
          minLength: 1
          maxLength: 64
          pattern: ^[^\x00-\x1f\x7f]*$
          description: An id, a date or `current`, in place of the path's.
      additionalProperties: false
      description: What the route of the batch's calculation takes, with an `id` and a `rule_set`.
    RowAnswer:
      type: object
      properties:
        fcot:
          type: number
          description: Fcot, the emitters' factor in Lem.
          x-nullable: true
        lem_m:
          type: number
          description: Lem, the length of the worst circuit.
          x-nullable: true
        delta_pem_kpa:
          type: number
          description: ΔPem, the pressure loss of the emitters.
          x-nullable: true
        delta_pemnom_kpa:
          type: number
          description: ΔPemnom, the pressure loss of the network.
          x-nullable: true
        tbase_c:
          type: number
          description: Tbase, the base outdoor temperature.
          x-nullable: true
        pnc_kw:
          type: number
          description: Pnc, the nominal heating power.
          x-nullable: true
        delta_theta_dim_k:
          type: number
          description: δθdim, the design drop between supply and return.
          x-nullable: true
        qvemnom_m3_per_h:
          type: number
          description: qvemnom, the nominal flow.
          x-nullable: true
        pcircem_w:
          type: number
          description: Pcircem, the circulator's electrical power.
          x-nullable: true
        minimum_applied:
          type: boolean
          description: The formula gave less than the rule set's minimum power, which is taken.
          x-nullable: true
        nref_h:
          type: number
          description: Nref, the heating hours of a year.
          x-nullable: true
        caux_dist_ch_kwh:
          type: number
          description: Caux_dist_ch, the circulator's final energy in a year.
          x-nullable: true
        primary_energy_kwh:
          type: number
          description: The year's final energy times the rule set's factor for electricity.
          x-nullable: true
        co2_kg:
          type: number
          description: The year's emissions.
          x-nullable: true
        monthly_kwh:
          type: array
          items:
            type: number
          description: The final energy of each month, January first. A batch leaves it out.
        caux_dist_ecs_kwh:
          type: number
          description: The final energy of the loop's circulator, or of the tracer, in a year.
          x-nullable: true
        becs_kwh:
          type: number
          description: Becs, the yearly need of all that is served.
          x-nullable: true
        lb_m:
          type: number
          description: Lb, the length of the loop.
          x-nullable: true
        delta_pb_kpa:
          type: number
          description: Δpb, the pressure loss of the loop.
          x-nullable: true
        monthly_pcirb_w:
          type: array
          description: Pcirb, the circulator's power at draw-off, January first.
          items:
            type: number
        caux_gen_kwh:
          type: number
          description: Qaux_g, the final energy of the generator's auxiliaries in a year.
          x-nullable: true
        paux_g_w:
          type: number
          description: Paux_g, their power.
          x-nullable: true
        caux_vent_kwh:
          type: number
          description: Caux_vent, the final energy of the fans in a year.
          x-nullable: true
        pventmoy_w:
          type: number
          description: Pventmoy, their mean power.
          x-nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
        id:
          description: 'The row''s own, as it was sent: a string, or a number, which comes back as a number.'
        row:
          type: integer
          description: 'On a bad row, or a table''s: its position, from 1. Empty lines do not count.'
          x-nullable: true
        line:
          type: integer
          description: 'For a table''s row: its number as a spreadsheet shows it.'
          x-nullable: true
        inputs:
          type: object
          description: 'Under inputs=true: what was read of a good row. Its own route takes it as it is.'
          additionalProperties: {}
        errors:
          type: array
          description: On a bad row, in place of any result.
          items:
            $ref: '#/components/schemas/FieldError'
        cells:
          type: array
          description: 'For a table answered as JSON: the row''s own cells, in the order of `columns`.'
          items:
            type: string
    BatchSummary:
      type: object
      properties:
        rows:
          type: integer
          description: A table's values by row, or the number of rows of a batch.
        succeeded:
          type: integer
          description: The number of rows that have a result.
        failed:
          type: integer
          description: The number that have errors.
        hidden:
          type: integer
          description: 'If a sheet hides or filters out some of these rows: how many.'
          x-nullable: true
      required:
      - failed
      - rows
      - succeeded
    BatchAnswer:
      type: object
      properties:
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        columns:
          type: array
          description: 'For a table answered as JSON: the titles of its own columns.'
          items:
            type: string
        results:
          type: array
          items:
            $ref: '#/components/schemas/RowAnswer'
          description: In the order of the request.
        summary:
          $ref: '#/components/schemas/BatchSummary'
          description: The counts.
      required:
      - results
      - rule_set
      - summary
      - warnings
    PreviewedColumn:
      type: object
      properties:
        title:
          type: string
          description: As the file writes it. It may be empty.
        letter:
          type: string
          description: As a spreadsheet names it.
        field:
          type:
          - string
          - 'null'
          description: What it would be read as. null for a column that is not read.
        unit:
          type:
          - string
          - 'null'
          description: 'What its numbers are taken to be in: the title''s unit, or else the field''s own.'
        candidates:
          type: array
          description: 'For a column that is not read: the fields that its title or its cells suggest.'
          items:
            type: string
        samples:
          type: array
          description: Its first different cells, less the empty ones.
          items:
            type: string
      required:
      - candidates
      - field
      - letter
      - samples
      - title
      - unit
    BatchPreview:
      type: object
      properties:
        sheet:
          type:
          - string
          - 'null'
          description: 'For a workbook: the sheet that would be read.'
        sheets:
          type: array
          description: 'For a workbook: all its sheets.'
          items:
            type: string
        header_line:
          type:
          - integer
          - 'null'
          description: As a spreadsheet numbers it. null for JSON, which has no columns.
        missing:
          type: array
          description: The fields that an ordinary row needs, and that have no column and no set value.
          items:
            type: string
        columns:
          type: array
          description: In the order of the file.
          items:
            $ref: '#/components/schemas/PreviewedColumn'
        errors:
          type: array
          description: Why batch would refuse the table, if it would.
          items:
            $ref: '#/components/schemas/FieldError'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
      required:
      - columns
      - errors
      - header_line
      - missing
      - sheet
      - sheets
      - warnings
    AdemeIds:
      type: object
      properties:
        zone_id:
          type: integer
          description: enum_zone_climatique_id.
          x-nullable: true
        altitude_class_id:
          type: integer
          description: enum_classe_altitude_id.
          x-nullable: true
        emitter_ids:
          type: array
          description: enum_type_emission_distribution_id, for each emitter that a DPE would list.
          items:
            type: integer
        temperature_ids:
          type: array
          description: enum_temp_distribution_ch_id, for each of those emitters.
          items:
            type: integer
        generator_id:
          type: integer
          description: enum_type_generateur_ch_id. It does not tell whether a wood boiler has a fan.
          x-nullable: true
    Autotest:
      type: object
      properties:
        id:
          type: string
          description: Stable between releases.
        covers:
          type: string
          description: In words, the table row, threshold or branch that the case is there for.
        basis:
          type: string
          description: 'reading: the text is silent, and the service had to choose. One of text, reading. Later releases may
            add values.'
          x-extensible-enum:
          - text
          - reading
        inputs:
          type: object
          description: A document that the calculation's route takes.
          additionalProperties: {}
        expected:
          type: object
          description: Each number of the answer, by its key, in the order of the text.
          additionalProperties:
            type: number
        ademe:
          description: The inputs that are ids in a DPE, for an engine that takes one.
          $ref: '#/components/schemas/AdemeIds'
      required:
      - ademe
      - basis
      - covers
      - expected
      - id
      - inputs
    Autotests:
      type: object
      properties:
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
        calculation:
          type: string
          description: The route whose figures are tested.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        cases:
          type: array
          description: Two for each branch of the method, which differ in all else.
          items:
            $ref: '#/components/schemas/Autotest'
      required:
      - calculation
      - cases
      - rule_set
      - warnings
    ComparedRow:
      type: object
      properties:
        ventilation_type:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 38
          description: ADEME's enum_type_ventilation_id.
        building_kind:
          x-plainest-form: true
          description: flats is a building, or a flat on its fans. For a flat's own fan, send house.
          oneOf:
          - $ref: '#/components/schemas/BuildingKind'
          - type: 'null'
        sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: 'Sh: the surface habitable, or the surface de référence from July 2024.'
        after_2012:
          type:
          - boolean
          - 'null'
          description: For the low-pressure ids 16 to 18. The others carry their own period.
        fan_power_w:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: The mean power from the fan's papers or a thermal study, in place of the table's.
        generator:
          x-plainest-form: true
          description: other_combustion is coal or another fossil fuel. The last five count 0. French names are taken too.
          oneOf:
          - $ref: '#/components/schemas/GeneratorKind'
          - type: 'null'
        pn_kw:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000.0
          description: 'Pn: the nominal power of the whole generator, for a flat on a collective system too.'
        need_kwh:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10000000000.0
          description: The installation's yearly need for this use, Bch or Becs.
        share:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
          description: 'The share of it that this generator covers. Default: 1.0.'
          x-default: 1.0
        system:
          x-plainest-form: true
          description: 'What keeps the pipes hot. Default: "loop".'
          x-default: loop
          oneOf:
          - $ref: '#/components/schemas/HotWaterSystem'
          - type: 'null'
        niv_inst_ecs:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 200
          description: The levels from the generator to the highest flat.
        zone:
          description: The climate zone. Give this or department.
          oneOf:
          - $ref: '#/components/schemas/ClimateZone'
          - type: 'null'
        department:
          type: string
          minLength: 1
          x-plainest-form: true
          description: Its code, such as 75 or 2A, which gives the climate zone. Its name, a postcode or a number is taken
            too.
        altitude_m:
          type:
          - number
          - 'null'
          minimum: -100
          maximum: 4810
          description: Gives the altitude class.
        altitude_class:
          x-plainest-form: true
          description: Give this or altitude_m. ADEME's labels are taken too.
          oneOf:
          - $ref: '#/components/schemas/AltitudeClass'
          - type: 'null'
        dwellings:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 1000000.0
          description: 'Nblgt: the number of flats, which gives the need by §11.1.'
        becs_kwh:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000000.0
          description: 'Becs: the yearly need of all that is served, in place of dwellings.'
        rat_ecs:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 1
          description: 'Rat_ecs: 0.5 where each dwelling has two systems (§11.4). Default: 1.0.'
          x-default: 1.0
        dwelling_sh_m2:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A flat's area, for its share of its building's energy.
        niv_inst_ch:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 200
          description: The number of levels that the installation serves.
        emitters:
          type: array
          items:
            x-plainest-form: true
            $ref: '#/components/schemas/Emitter'
          minItems: 1
          maxItems: 100
          description: French names, ADEME's labels and its enum_type_emission_distribution_id are taken too, and so is a
            lone one. Beside a water emitter, one without water counts as dry_emitters, and a stove is left out.
        distribution_temperature:
          x-plainest-form: true
          description: basse, moyenne and haute are taken too. So is an array of several, of which the largest δθdim counts.
          oneOf:
          - $ref: '#/components/schemas/DistributionTemperature'
          - type: 'null'
        gv_w_per_k:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000000.0
          description: 'GV: the heat loss of the envelope, air renewal included.'
        rat:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 1
          description: The share of the need that this installation covers. 1 when left out.
        tbase_c:
          type:
          - number
          - 'null'
          minimum: -60
          maximum: 30
          description: The base outdoor temperature, in place of a place. Not for consumption.
        old_heavy_building:
          type:
          - boolean
          - 'null'
          description: 'Heavy inertia and old walls: the §18.3 hours apply. Default: false.'
          x-default: false
        external_circulator:
          type:
          - boolean
          - 'null'
          description: 'false: an individual generator holds the only circulator. Default: true.'
          x-default: true
        lem_m:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000.0
          description: A known Lem, in place of niv_inst_ch.
        pnc_kw:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A known Pnc, in place of gv_w_per_k and tbase_c.
        delta_pemnom_kpa:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 100000.0
          description: A known ΔPemnom, in place of niv_inst_ch, emitters and lem_m.
        qvemnom_m3_per_h:
          type:
          - number
          - 'null'
          exclusiveMinimum: 0
          maximum: 10000000.0
          description: A known qvemnom, in place of all that it derives from.
        dry_emitters:
          type:
          - boolean
          - 'null'
          description: 'It also has emitters without water, other than a back-up stove. Fcot is then that of several types.
            Default: false.'
          x-default: false
        individual_installations:
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 100000
          description: The number of like flats that each have their own heating (§17.1.7.1). sh_m2 and gv_w_per_k are then
            the whole block's, and niv_inst_ch is one flat's. The figures up to pcircem_w, known or computed, are those of
            one circulator. The energies are those of all the flats.
        id:
          type: string
          x-plainest-form: true
          description: Comes back with the row. A number is taken too.
        rule_set:
          type: string
          minLength: 1
          maxLength: 64
          pattern: ^[^\x00-\x1f\x7f]*$
          description: An id, a date or `current`, in place of the path's.
        declared_fcot:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The fcot that your engine gives.
        declared_lem_m:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The lem_m that your engine gives.
        declared_delta_pem_kpa:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The delta_pem_kpa that your engine gives.
        declared_delta_pemnom_kpa:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The delta_pemnom_kpa that your engine gives.
        declared_tbase_c:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The tbase_c that your engine gives.
        declared_pnc_kw:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The pnc_kw that your engine gives.
        declared_delta_theta_dim_k:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The delta_theta_dim_k that your engine gives.
        declared_qvemnom_m3_per_h:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The qvemnom_m3_per_h that your engine gives.
        declared_pcircem_w:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The pcircem_w that your engine gives.
        declared_nref_h:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The nref_h that your engine gives.
        declared_caux_dist_ch_kwh:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The caux_dist_ch_kwh that your engine gives.
        declared_primary_energy_kwh:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The primary_energy_kwh that your engine gives.
        declared_co2_kg:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The co2_kg that your engine gives.
        known_difference:
          type: string
          x-plainest-form: true
          description: Your own words for why this row differs, or declares nothing. It then fails nothing.
        declared_becs_kwh:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The becs_kwh that your engine gives.
        declared_lb_m:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The lb_m that your engine gives.
        declared_delta_pb_kpa:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The delta_pb_kpa that your engine gives.
        declared_caux_dist_ecs_kwh:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The caux_dist_ecs_kwh that your engine gives.
        declared_paux_g_w:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The paux_g_w that your engine gives.
        declared_caux_gen_kwh:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The caux_gen_kwh that your engine gives.
        declared_pventmoy_w:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The pventmoy_w that your engine gives.
        declared_caux_vent_kwh:
          type:
          - number
          - 'null'
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          description: The caux_vent_kwh that your engine gives.
      additionalProperties: false
      description: A row of a batch, with what your engine gives for it.
    FindingExample:
      type: object
      properties:
        id:
          description: 'The row''s own, as it was sent: a string, or a number, which comes back as a number.'
        row:
          type: integer
          description: Its position among the results, from 1.
        declared:
          type: number
          description: What your engine gives.
        expected:
          type: number
          description: What the service computes.
      required:
      - declared
      - expected
      - row
    FindingGroup:
      type: object
      properties:
        rows:
          type: integer
          description: Their number.
        basis:
          type: string
          description: 'reading: the text is silent, and the service had to choose. One of text, reading. Later releases may
            add values.'
          x-extensible-enum:
          - text
          - reading
        detail:
          type: string
          description: What they have in common, or the reading that they match. The wording may change.
        example:
          description: The first of them.
          $ref: '#/components/schemas/FindingExample'
        ratio:
          type: number
          description: Declared over expected, if it is the same in them all. 1000 means a unit.
          x-nullable: true
      required:
      - basis
      - detail
      - example
      - rows
    Finding:
      type: object
      properties:
        key:
          type: string
          description: The value that goes wrong, as the calculation's answer names it.
        basis:
          type: string
          description: 'reading: the text is silent, and the service had to choose. One of text, reading. Later releases may
            add values.'
          x-extensible-enum:
          - text
          - reading
        rows:
          type: integer
          description: The number of rows in which it differs on its own, with those that match a reading.
        detail:
          type: string
          description: The detail of each group, and then the advice. The wording may change.
        advice:
          type: string
          description: The formula with its section, and the values to declare to see where a fault starts.
        example:
          description: The first row that goes against the text, or else that matches a reading.
          $ref: '#/components/schemas/FindingExample'
        groups:
          type: array
          description: Its rows, split by what they have in common, the largest first.
          items:
            $ref: '#/components/schemas/FindingGroup'
      required:
      - advice
      - basis
      - detail
      - example
      - groups
      - key
      - rows
    ComparisonSummary:
      type: object
      properties:
        rows:
          type: integer
          description: A table's values by row, or the number of rows of a batch.
        agreeing:
          type: integer
          description: The rows in which every declared value agrees.
        differing:
          type: integer
          description: The rows in which one differs, by another reading too.
        other_reading:
          type: integer
          description: Those of the differing rows that match another reading, which is no failure.
        not_declared:
          type: integer
          description: The rows that declare no value of their answer.
        failed:
          type: integer
          description: The number that have errors.
        known:
          type: integer
          description: The rows with a known_difference, which count nowhere else.
      required:
      - agreeing
      - differing
      - failed
      - known
      - not_declared
      - other_reading
      - rows
    Coverage:
      type: object
      properties:
        autotests:
          type: integer
          description: Their number in the rule set.
        autotests_compared:
          type: integer
          description: Those whose own inputs stand in a row that declares a value.
        values:
          type: object
          description: For each key, the number of rows in which it was compared.
          additionalProperties:
            type: integer
      required:
      - autotests
      - autotests_compared
      - values
    ValueDifference:
      type: object
      properties:
        key:
          type: string
          description: As the calculation's answer names it.
        declared:
          type: number
          description: What your engine gives.
        expected:
          type: number
          description: What the service computes.
      required:
      - declared
      - expected
      - key
    ComparedResult:
      type: object
      properties:
        id:
          description: 'The row''s own, as it was sent: a string, or a number, which comes back as a number.'
        row:
          type: integer
          description: Its position, from 1. Empty lines do not count.
        line:
          type: integer
          description: 'For a table''s row: its number as a spreadsheet shows it.'
          x-nullable: true
        verdict:
          type: string
          x-extensible-enum:
          - agrees
          - other_reading
          - differs
          - not_declared
          - failed
          - known
          description: The outcome of the check. One of agrees, other_reading, differs, not_declared, failed, known. Later
            releases may add values.
        differences:
          type: array
          description: Every value that differs, whatever it follows from.
          items:
            $ref: '#/components/schemas/ValueDifference'
        errors:
          type: array
          description: On a failed row, in place of differences.
          items:
            $ref: '#/components/schemas/FieldError'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        inputs:
          type: object
          description: 'Under inputs=true: what was read of the row.'
          additionalProperties: {}
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
      required:
      - row
      - verdict
    ComparisonAnswer:
      type: object
      properties:
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
        calculation:
          type: string
          description: The route whose figures are compared.
        verdict:
          type: string
          description: 'other_reading is no failure. incomplete: a row failed or declares nothing, or require is not met.
            One of agrees, other_reading, differs, incomplete. Later releases may add values.'
          x-extensible-enum:
          - agrees
          - other_reading
          - differs
          - incomplete
        findings:
          type: array
          description: One for each value that goes wrong on its own, in the order of the text.
          items:
            $ref: '#/components/schemas/Finding'
        summary:
          $ref: '#/components/schemas/ComparisonSummary'
          description: The counts.
        coverage:
          description: What was checked, since the verdict is only about that.
          $ref: '#/components/schemas/Coverage'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ComparedResult'
          description: In the order of the request.
      required:
      - calculation
      - coverage
      - findings
      - results
      - rule_set
      - summary
      - verdict
      - warnings
    Cause:
      type: object
      properties:
        code:
          type: string
          description: Stable. Later releases may add codes.
        detail:
          type: string
          description: For a person to read. The wording may change.
        proven:
          type: boolean
          description: false where nothing but the declared value itself speaks for it.
        computed_kwh:
          type: number
          description: What this reading gives.
      required:
      - code
      - computed_kwh
      - detail
      - proven
    BuildingAsRead:
      type: object
      properties:
        sh_m2:
          type: number
          description: 'Sh: the surface habitable, or the surface de référence from July 2024.'
          x-nullable: true
        niv_inst_ch:
          type: integer
          description: The number of levels that the installation serves.
          x-nullable: true
        emitters:
          type: array
          description: French names, ADEME's labels and its enum_type_emission_distribution_id are taken too, and so is a
            lone one. Beside a water emitter, one without water counts as dry_emitters, and a stove is left out.
          items:
            type: string
        distribution_temperature:
          description: basse, moyenne and haute are taken too. So is an array of several, of which the largest δθdim counts.
        gv_w_per_k:
          type: number
          description: 'GV: the heat loss of the envelope, air renewal included.'
          x-nullable: true
        rat:
          type: number
          description: The share of the need that this installation covers. 1 when left out.
          x-nullable: true
        tbase_c:
          type: number
          description: The base outdoor temperature, in place of a place. Not for consumption.
          x-nullable: true
        zone:
          type: string
          description: The climate zone. Give this or department.
        department:
          type: string
          description: Its code, such as 75 or 2A, which gives the climate zone. Its name, a postcode or a number is taken
            too.
        altitude_m:
          type: number
          description: Gives the altitude class.
          x-nullable: true
        altitude_class:
          type: string
          description: Give this or altitude_m. ADEME's labels are taken too.
        old_heavy_building:
          type: boolean
          description: 'Heavy inertia and old walls: the §18.3 hours apply.'
          x-nullable: true
        external_circulator:
          type: boolean
          description: 'false: an individual generator holds the only circulator.'
          x-nullable: true
        dwelling_sh_m2:
          type: number
          description: A flat's area, for its share of its building's energy.
          x-nullable: true
        lem_m:
          type: number
          description: A known Lem, in place of niv_inst_ch.
          x-nullable: true
        pnc_kw:
          type: number
          description: A known Pnc, in place of gv_w_per_k and tbase_c.
          x-nullable: true
        delta_pemnom_kpa:
          type: number
          description: A known ΔPemnom, in place of niv_inst_ch, emitters and lem_m.
          x-nullable: true
        qvemnom_m3_per_h:
          type: number
          description: A known qvemnom, in place of all that it derives from.
          x-nullable: true
        dry_emitters:
          type: boolean
          description: It also has emitters without water, other than a back-up stove. Fcot is then that of several types.
          x-nullable: true
        individual_installations:
          type: integer
          description: The number of like flats that each have their own heating (§17.1.7.1). sh_m2 and gv_w_per_k are then
            the whole block's, and niv_inst_ch is one flat's. The figures up to pcircem_w, known or computed, are those of
            one circulator. The energies are those of all the flats.
          x-nullable: true
    CheckedInstallation:
      type: object
      properties:
        path:
          type: string
          description: The element that it was read from.
        building:
          description: What was read. The consumption route takes it as it is.
          $ref: '#/components/schemas/BuildingAsRead'
        count:
          type: number
          description: The number of identical installations (rdim). Usually 1.
        gv_detail:
          type: string
          description: Which of the file's GVs `building` has, in words.
        pcircem_w:
          type: number
          description: Pcircem, the circulator's electrical power.
        caux_dist_ch_kwh:
          type: number
          description: count times the consumption of `building`.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
      required:
      - building
      - caux_dist_ch_kwh
      - count
      - gv_detail
      - path
      - pcircem_w
      - warnings
    TermCheck:
      type: object
      properties:
        verdict:
          type: string
          description: 'agrees: within 0.1 %. One of agrees, differs, not_declared, not_applicable, not_computable. Later
            releases may add values.'
          x-extensible-enum:
          - agrees
          - differs
          - not_declared
          - not_applicable
          - not_computable
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        errors:
          type: array
          description: The elements that are missing or senseless.
          items:
            $ref: '#/components/schemas/FieldError'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        computed_kwh:
          type:
          - number
          - 'null'
          description: Never depends on a declared result. null when it cannot be computed.
        declared_kwh:
          type:
          - number
          - 'null'
          description: What the file declares. null when it gives no value.
        causes:
          type: array
          description: What the file proves about a difference.
          items:
            $ref: '#/components/schemas/Cause'
      required:
      - causes
      - computed_kwh
      - declared_kwh
      - verdict
      - warnings
    Auxiliaries:
      type: object
      properties:
        heating_distribution:
          description: The heating circulator (§15.2.2), as at the top level.
          $ref: '#/components/schemas/TermCheck'
        heating_generation:
          description: The auxiliaries of the heating generators (§15.1).
          $ref: '#/components/schemas/TermCheck'
        hot_water_distribution:
          description: The hot-water loop or trace heating (§15.2.3).
          $ref: '#/components/schemas/TermCheck'
        hot_water_generation:
          description: The auxiliaries of the hot-water generators (§15.1).
          $ref: '#/components/schemas/TermCheck'
        ventilation:
          description: The fans (§5).
          $ref: '#/components/schemas/TermCheck'
        total:
          description: The five terms, less the solar electricity that they use on site.
          $ref: '#/components/schemas/TermCheck'
      required:
      - heating_distribution
      - heating_generation
      - hot_water_distribution
      - hot_water_generation
      - total
      - ventilation
    HeatLossCause:
      type: object
      properties:
        code:
          type: string
          description: Stable. Later releases may add codes.
        detail:
          type: string
          description: For a person to read. The wording may change.
        proven:
          type: boolean
          description: false where nothing but the declared value itself speaks for it.
        computed_w_per_k:
          type: number
          description: What this reading gives.
      required:
      - code
      - computed_w_per_k
      - detail
      - proven
    PartCheck:
      type: object
      properties:
        computed_w_per_k:
          type:
          - number
          - 'null'
          description: From the file's elements. null when GV has no computed value.
        declared_w_per_k:
          type:
          - number
          - 'null'
          description: From sortie/deperdition. null when the file gives no such number.
        verdict:
          type: string
          description: 'agrees: within 0.1 %, or within the file''s rounding. One of agrees, differs, not_declared, not_applicable,
            not_computable. Later releases may add values.'
          x-extensible-enum:
          - agrees
          - differs
          - not_declared
          - not_applicable
          - not_computable
      required:
      - computed_w_per_k
      - declared_w_per_k
      - verdict
    HeatLossParts:
      type: object
      properties:
        walls:
          description: Against deperdition_mur.
          $ref: '#/components/schemas/PartCheck'
        low_floors:
          description: Against deperdition_plancher_bas.
          $ref: '#/components/schemas/PartCheck'
        high_floors:
          description: Against deperdition_plancher_haut.
          $ref: '#/components/schemas/PartCheck'
        windows:
          description: Against deperdition_baie_vitree.
          $ref: '#/components/schemas/PartCheck'
        doors:
          description: Against deperdition_porte.
          $ref: '#/components/schemas/PartCheck'
        bridges:
          description: Against deperdition_pont_thermique.
          $ref: '#/components/schemas/PartCheck'
        air_renewal:
          description: Hvent and Hperm.
          $ref: '#/components/schemas/PartCheck'
      required:
      - air_renewal
      - bridges
      - doors
      - high_floors
      - low_floors
      - walls
      - windows
    HeatLossCheck:
      type: object
      properties:
        verdict:
          type: string
          description: 'agrees: within 0.1 %. One of agrees, differs, not_declared, not_applicable, not_computable. Later
            releases may add values.'
          x-extensible-enum:
          - agrees
          - differs
          - not_declared
          - not_applicable
          - not_computable
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        errors:
          type: array
          description: The elements that are missing or senseless.
          items:
            $ref: '#/components/schemas/FieldError'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        computed_w_per_k:
          type:
          - number
          - 'null'
          description: From the file's elements. null when it has none, or a faulty one.
        declared_w_per_k:
          type:
          - number
          - 'null'
          description: deperdition_enveloppe. null when the file gives none.
        causes:
          type: array
          description: What the file proves about a difference.
          items:
            $ref: '#/components/schemas/HeatLossCause'
        parts:
          description: The seven losses that make up GV. They show where a difference lies.
          $ref: '#/components/schemas/HeatLossParts'
      required:
      - causes
      - computed_w_per_k
      - declared_w_per_k
      - parts
      - verdict
      - warnings
    DpeCheck:
      type: object
      properties:
        numero_dpe:
          type:
          - string
          - 'null'
          description: ADEME's number, when the file has one.
        file_verdict:
          type: string
          description: 'Over the five terms, their total and GV. explained: each difference has a proven cause. incomplete:
            nothing differs, but a term cannot be computed. One of agrees, explained, differs, incomplete, not_applicable.
            Later releases may add values.'
          x-extensible-enum:
          - agrees
          - explained
          - differs
          - incomplete
          - not_applicable
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
        kind:
          type: string
          x-extensible-enum:
          - house
          - flat
          - building
          - flat_from_building
          - other_method
          description: What the DPE covers. One of house, flat, building, flat_from_building, other_method. Later releases
            may add values.
        verdict:
          type: string
          description: Of the circulator, within 0.1 %. One of agrees, differs, not_declared, not_applicable. Later releases
            may add values.
          x-extensible-enum:
          - agrees
          - differs
          - not_declared
          - not_applicable
        caux_dist_ch_kwh:
          type:
          - number
          - 'null'
          description: Never depends on the declared value. null when not applicable.
        declared_kwh:
          type:
          - number
          - 'null'
          description: What the file declares. null when it gives no value.
        causes:
          type: array
          description: What the file proves about a difference.
          items:
            $ref: '#/components/schemas/Cause'
        installations:
          type: array
          description: Those that have a circulator.
          items:
            $ref: '#/components/schemas/CheckedInstallation'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        auxiliaries:
          description: Each term of the certificate's line, and their total.
          $ref: '#/components/schemas/Auxiliaries'
        heat_loss:
          description: GV, from the file's own elements. The circulator takes the declared one.
          $ref: '#/components/schemas/HeatLossCheck'
      required:
      - auxiliaries
      - causes
      - caux_dist_ch_kwh
      - declared_kwh
      - file_verdict
      - heat_loss
      - installations
      - kind
      - numero_dpe
      - rule_set
      - verdict
      - warnings
    FileCheck:
      type: object
      properties:
        file:
          type: string
          description: Its name, after that of any zip that holds it. Empty for a body that is one file.
        scenario:
          type:
          - integer
          - 'null'
          description: 'For an audit: ADEME''s enum_scenario_id.'
        stage:
          type:
          - integer
          - 'null'
          description: 'For an audit: ADEME''s enum_etape_id.'
        stage_detail:
          type: string
          description: 'For an audit: its scenario and its stage, in words.'
        errors:
          type: array
          description: Why the file, or the stage, could not be checked.
          items:
            $ref: '#/components/schemas/FieldError'
        numero_dpe:
          type:
          - string
          - 'null'
          description: ADEME's number, when the file has one.
        file_verdict:
          type: string
          description: 'Over the five terms, their total and GV. explained: each difference has a proven cause. incomplete:
            nothing differs, but a term cannot be computed. One of agrees, explained, differs, incomplete, not_applicable.
            Later releases may add values.'
          x-extensible-enum:
          - agrees
          - explained
          - differs
          - incomplete
          - not_applicable
        rule_set:
          type: string
          description: The id of the rule set that was used. Store it with the figure.
        kind:
          type: string
          x-extensible-enum:
          - house
          - flat
          - building
          - flat_from_building
          - other_method
          description: What the DPE covers. One of house, flat, building, flat_from_building, other_method. Later releases
            may add values.
        verdict:
          type: string
          description: Of the circulator, within 0.1 %. One of agrees, differs, not_declared, not_applicable. Later releases
            may add values.
          x-extensible-enum:
          - agrees
          - differs
          - not_declared
          - not_applicable
        caux_dist_ch_kwh:
          type:
          - number
          - 'null'
          description: Never depends on the declared value. null when not applicable.
        declared_kwh:
          type:
          - number
          - 'null'
          description: What the file declares. null when it gives no value.
        causes:
          type: array
          description: What the file proves about a difference.
          items:
            $ref: '#/components/schemas/Cause'
        installations:
          type: array
          description: Those that have a circulator.
          items:
            $ref: '#/components/schemas/CheckedInstallation'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: With ?explain=true, each formula in the order of the calculation.
        auxiliaries:
          description: Each term of the certificate's line, and their total.
          $ref: '#/components/schemas/Auxiliaries'
        heat_loss:
          description: GV, from the file's own elements. The circulator takes the declared one.
          $ref: '#/components/schemas/HeatLossCheck'
      required:
      - file
    DpeBatchSummary:
      type: object
      properties:
        files:
          type: integer
          description: The files that were read. A zip counts as those that it holds.
        passed_over:
          type: integer
          description: What an operating system added to a zip or a folder, such as .DS_Store.
        rows:
          type: integer
          description: 'The results: one for each DPE, each stage of an audit, and each unreadable file.'
        succeeded:
          type: integer
          description: The number of rows that have a result.
        failed:
          type: integer
          description: The number that have errors.
        file_verdicts:
          type: object
          description: The results that have each file_verdict.
          additionalProperties:
            type: integer
        verdicts:
          type: object
          description: For each term of `auxiliaries` and for `heat_loss`, the results that have each verdict.
          additionalProperties:
            type: object
            additionalProperties:
              type: integer
        warnings:
          type: array
          description: Each provisional rule set that was used. Its results have the warning too.
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - failed
      - file_verdicts
      - files
      - passed_over
      - rows
      - succeeded
      - verdicts
      - warnings
    DpeBatchAnswer:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/FileCheck'
          description: In the order of the request.
        summary:
          $ref: '#/components/schemas/DpeBatchSummary'
          description: The counts.
      required:
      - results
      - summary
    Fluid:
      type: object
      properties:
        temperature_c:
          type: number
          minimum: -60
          maximum: 150
          description: The mean of supply and return.
          x-nullable: true
        glycol:
          description: With its share.
          oneOf:
          - $ref: '#/components/schemas/Glycol'
          - type: 'null'
        glycol_share:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 0.6
          description: 'By mass: 0.3 for 30 %.'
      required:
      - temperature_c
      additionalProperties: false
      description: Water, unless a glycol is given.
    HeatingGroup:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          description: Comes back in the answer and in its warnings.
        heated_area_m2:
          type: number
          minimum: 1
          maximum: 10000000.0
          description: The area that this group heats.
        supply_temperature_c:
          type:
          - number
          - 'null'
          minimum: 20
          maximum: 150
          description: Of the water that leaves the generator, at the design point.
        circuit:
          description: The emitters that the pump serves.
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
        heat_meter:
          type:
          - boolean
          - 'null'
          description: The circuit has one.
      required:
      - heated_area_m2
      additionalProperties: false
      description: A circuit with its own pump. What it leaves out is taken from the building.
    ExistingBuilding:
      type: object
      properties:
        oil_l_per_year:
          type:
          - number
          - 'null'
          minimum: 10
          maximum: 100000000.0
          description: Heating oil.
        gas_kwh_per_year:
          type:
          - number
          - 'null'
          minimum: 10
          maximum: 100000000.0
          description: By gross calorific value (PCS).
        electricity_kwh_per_year:
          type:
          - number
          - 'null'
          minimum: 10
          maximum: 100000000.0
          description: For an electric boiler, not a heat pump.
        thermal_power_kw:
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 1000000.0
          description: Pth, when it is known, as for a heat pump.
        with_hot_water:
          type:
          - boolean
          - 'null'
          description: The consumption includes hot water. false when left out.
        supply_temperature_c:
          type:
          - number
          - 'null'
          minimum: 20
          maximum: 150
          description: Of the water that leaves the generator, at the design point.
        circuit:
          x-default: radiators
          description: 'The emitters that the pump serves. Default: "radiators".'
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
        heat_meter:
          type:
          - boolean
          - 'null'
          x-default: false
          description: 'The circuit has one. Default: false.'
        heat_pump:
          type:
          - boolean
          - 'null'
          description: The heat comes from a heat pump, which needs a smaller ΔT than the guides' boilers.
        fluid:
          $ref: '#/components/schemas/Fluid'
          description: For glycol. The guide's water when left out.
        groups:
          type: array
          items:
            $ref: '#/components/schemas/HeatingGroup'
          minItems: 1
          maxItems: 200
          description: They share Pth by heated area.
      additionalProperties: false
      description: Give one consumption, or the thermal power.
    DutyPoint:
      type: object
      properties:
        flow_m3_per_h:
          type: number
          minimum: 0.0001
          maximum: 100000
          x-plainest-form: true
          description: 'The flow of water. Also takes a text with its unit: m³/h, l/h, l/min, l/s, m³/s.'
        head_m:
          type: number
          minimum: 1.0e-09
          maximum: 2000
          x-plainest-form: true
          description: 'In metres of the liquid. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa, bar, mbar.'
      required:
      - flow_m3_per_h
      - head_m
      additionalProperties: false
      description: A flow and the head at that flow.
    SystemCurve:
      type: object
      properties:
        flow_m3_per_h:
          type: number
          minimum: 0.0001
          maximum: 100000
          x-plainest-form: true
          description: 'The flow of water. Also takes a text with its unit: m³/h, l/h, l/min, l/s, m³/s.'
        head_m:
          type: number
          minimum: 1.0e-09
          maximum: 2000
          x-plainest-form: true
          description: 'In metres of the liquid. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa, bar, mbar.'
        static_head_m:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 2000
          description: 'The part of head_m that does not depend on the flow. Also takes a text with its unit: m, mCE, mmCE,
            ft, kPa, Pa, daPa, bar, mbar. Default: 0.0.'
          x-plainest-form: true
          x-default: 0.0
      required:
      - flow_m3_per_h
      - head_m
      additionalProperties: false
      description: The curve H = static head + k·Q² through a duty point. A duty point alone is a closed circuit.
    NumberStep:
      type: object
      properties:
        symbol:
          type: string
          description: What the step computes.
        formula:
          type: string
          description: With the constants that were used.
        inputs:
          type: object
          additionalProperties: {}
          description: The values that the formula took, by symbol.
        value:
          type: number
          description: A number. In a step that looks up a zone or an altitude class, its name.
        unit:
          type: string
          description: Of the value. 1 for a pure number.
        section:
          type: string
          description: Where it stands in its source.
        branch:
          type: string
          description: The table row or the case that was taken.
        basis:
          type: string
          description: Only where the text is silent, and the service had to choose. One of reading. Later releases may add
            values.
          x-extensible-enum:
          - reading
      required:
      - formula
      - inputs
      - section
      - symbol
      - unit
      - value
    SizedGroup:
      type: object
      properties:
        duty_point:
          $ref: '#/components/schemas/DutyPoint'
          description: A flow and its head. The pump routes take it as it is.
        system:
          $ref: '#/components/schemas/SystemCurve'
          description: The circuit's curve. The pump routes take it as it is.
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        thermal_power_kw:
          type: number
          description: The heat to carry, at the design point.
        flow_m3_per_h:
          type: number
          description: The flow of water.
        head_kpa:
          type: number
          description: Left out, like duty_point, where the guide asks for a calculation.
          x-nullable: true
        head_m:
          type: number
          description: In metres of the liquid.
          x-nullable: true
        expected_power_w:
          type: number
          description: What the pump should draw, by the per-mille rule. For radiators on a boiler.
          x-nullable: true
      required:
      - flow_m3_per_h
      - thermal_power_kw
    ExistingSizing:
      type: object
      properties:
        duty_point:
          $ref: '#/components/schemas/DutyPoint'
          description: A flow and its head. The pump routes take it as it is.
        system:
          $ref: '#/components/schemas/SystemCurve'
          description: The circuit's curve. The pump routes take it as it is.
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        thermal_power_kw:
          type: number
          description: The heat to carry, at the design point.
        flow_m3_per_h:
          type: number
          description: The flow of water.
        head_kpa:
          type: number
          description: Left out, like duty_point, where the guide asks for a calculation.
          x-nullable: true
        head_m:
          type: number
          description: In metres of the liquid.
          x-nullable: true
        expected_power_w:
          type: number
          description: What the pump should draw, by the per-mille rule. For radiators on a boiler.
          x-nullable: true
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        groups:
          type: array
          description: When groups were given. The heads are then in here.
          items:
            $ref: '#/components/schemas/SizedGroup'
      required:
      - flow_m3_per_h
      - guides
      - regulatory
      - thermal_power_kw
      - warnings
    HeadByFactor:
      type: object
      properties:
        pipe_loss_pa_per_m:
          type: number
          minimum: 1
          maximum: 2000
          description: 'R: from 50 in old, wide pipes to 150 in new ones. Also takes a text with its unit: Pa/m, daPa/m, kPa/m,
            mbar/m, mmCE/m, mm/m.'
          x-plainest-form: true
        pipe_length_m:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 20000
          description: The longest circuit, out and back.
        length_m:
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 3000
          description: Of the building.
        width_m:
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 3000
          description: Of the building.
        height_m:
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 3000
          description: Of the building.
        mixing_valve:
          type:
          - boolean
          - 'null'
          description: 'Multiplies ZF by 1.2. Default: false.'
          x-default: false
        thermostatic_valves:
          type:
          - boolean
          - 'null'
          description: 'They multiply ZF, which is 1.3 for the fittings, by 1.7. Default: true.'
          x-default: true
      required:
      - pipe_loss_pa_per_m
      additionalProperties: false
      description: 'Wilo: H = R · L · ZF. Give the pipe''s length, or the building''s three dimensions.'
    HeadByItems:
      type: object
      properties:
        pipe_length_m:
          type: number
          minimum: 1
          maximum: 20000
          description: The longest circuit, out and back.
        thermostatic_valve:
          type:
          - boolean
          - 'null'
          x-default: false
          description: 'The worst circuit has one. Default: false.'
        control_valve:
          type:
          - boolean
          - 'null'
          x-default: false
          description: 'The worst circuit has one. Default: false.'
        heat_meter_kpa:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000
          description: 'From the data sheet, at the design flow. Also takes a text with its unit: kPa, Pa, daPa, bar, mbar,
            mCE, mmCE. Default: 0.0.'
          x-plainest-form: true
          x-default: 0.0
        boiler_kpa:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000
          description: 'From the data sheet, at the design flow. Also takes a text with its unit: kPa, Pa, daPa, bar, mbar,
            mCE, mmCE. Default: 0.0.'
          x-plainest-form: true
          x-default: 0.0
        circuit:
          x-default: radiators
          description: 'The emitters that the pump serves. Default: "radiators".'
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
      required:
      - pipe_length_m
      additionalProperties: false
      description: 'OFEN: the sum of the losses.'
    HeadByRatio:
      type: object
      properties:
        pipe_length_m:
          type: number
          minimum: 1
          maximum: 20000
          description: The longest circuit, out and back.
        loss_mm_per_m:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 100
          description: 'Millimetres of water: 15 to 20. Default: 20.0.'
          x-default: 20.0
      required:
      - pipe_length_m
      additionalProperties: false
      description: 'Course: a loss for each metre of pipe, fittings included, in a small new installation.'
    Expansion:
      type: object
      properties:
        volume_l:
          type: number
          minimum: 0.001
          maximum: 100000000.0
          description: The content when filled.
        fill_temperature_c:
          type:
          - number
          - 'null'
          minimum: -60
          maximum: 150
          description: The lowest. Under 1 °C, the fluid must have a glycol.
        top_temperature_c:
          type:
          - number
          - 'null'
          minimum: -60
          maximum: 150
          description: Above 100 °C, the precharge holds the vapour down too.
        fill_density_kg_per_m3:
          type:
          - number
          - 'null'
          minimum: 300
          maximum: 3000
          description: Of the liquid when the installation is filled.
        top_density_kg_per_m3:
          type:
          - number
          - 'null'
          minimum: 300
          maximum: 3000
          description: Of the liquid at its highest temperature.
        static_height_m:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 500
          description: From the vessel up to the highest water.
        precharge_bar:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 50
          description: The gauge pressure of the vessel's gas. When left out, static_height_m gives it.
        safety_valve_bar:
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
          description: The gauge pressure at which it opens.
      required:
      - volume_l
      additionalProperties: false
      description: Give each state as a temperature, or as a density.
    NewInstallation:
      type: object
      properties:
        thermal_power_kw:
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 1000000.0
          description: The heat to carry, at the design point.
        delta_t_k:
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
          description: Supply minus return.
        supply_temperature_c:
          type:
          - number
          - 'null'
          minimum: 20
          maximum: 150
          description: Gives OFEN's ΔT of 10, 15 or 20 K, or a heat pump's 5, 8 or 10 K.
        circuit:
          description: The heads are rules for radiators, and warn on another circuit.
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
        heat_pump:
          type:
          - boolean
          - 'null'
          description: The heat comes from a heat pump, which needs a smaller ΔT than the guides' boilers.
        fluid:
          $ref: '#/components/schemas/Fluid'
          description: For glycol. The guides' water when left out.
        head_by_factor:
          $ref: '#/components/schemas/HeadByFactor'
          description: The head, by Wilo's method.
        head_by_items:
          $ref: '#/components/schemas/HeadByItems'
          description: The head, by OFEN's method.
        head_by_ratio:
          $ref: '#/components/schemas/HeadByRatio'
          description: The head, by the course's method.
        expansion:
          $ref: '#/components/schemas/Expansion'
          description: The growth of the water's volume.
      additionalProperties: false
      description: 'Each part is computed when it is given: the flow, one method for the head, the expansion.'
    NewSizing:
      type: object
      properties:
        duty_point:
          $ref: '#/components/schemas/DutyPoint'
          description: A flow and its head. The pump routes take it as it is.
        system:
          $ref: '#/components/schemas/SystemCurve'
          description: The circuit's curve. The pump routes take it as it is.
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        thermal_power_kw:
          type: number
          description: The heat to carry, at the design point.
          x-nullable: true
        flow_m3_per_h:
          type: number
          description: The flow of water.
          x-nullable: true
        head_m:
          type: number
          description: In metres of the liquid.
          x-nullable: true
        head_kpa:
          type: number
          description: At the guides' 10 kPa for each metre.
          x-nullable: true
        expansion_l:
          type: number
          description: How much the volume grows.
          x-nullable: true
        precharge_bar:
          type: number
          description: The one that was given, or else the one that static_height_m calls for.
          x-nullable: true
        vessel_l:
          type: number
          description: 'With a precharge and a safety valve: the least volume of the expansion vessel.'
          x-nullable: true
      required:
      - guides
      - regulatory
      - warnings
    Appliance:
      type: object
      properties:
        loss_kpa:
          type: number
          minimum: 0.001
          maximum: 10000
          description: 'What it loses at that flow. Also takes a text with its unit: kPa, Pa, daPa, bar, mbar, mCE, mmCE.'
          x-plainest-form: true
        flow_m3_per_h:
          type: number
          minimum: 0.0001
          maximum: 100000
          description: 'The flow for which its sheet gives the loss. Also takes a text with its unit: m³/h, l/h, l/min, l/s,
            m³/s.'
          x-plainest-form: true
      required:
      - flow_m3_per_h
      - loss_kpa
      additionalProperties: false
      description: A boiler, a heat pump or a meter. Its loss goes as the square of the flow, through one point of its sheet.
    Section:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          description: Comes back in the answer and in its warnings.
        after:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          description: The section that feeds it. Left out, it starts at the pump.
        length_m:
          type: number
          minimum: 0
          maximum: 100000
          description: Supply and return together.
          x-nullable: true
        size:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          description: A trade size of the material, such as 14x1, 16x2, DN20 or 20/27.
        inner_diameter_mm:
          type:
          - number
          - 'null'
          minimum: 2
          maximum: 3000
          description: The bore, in place of a size.
        roughness_mm:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10
          description: In place of the material's, for old pipe.
        material:
          x-plainest-form: true
          description: Gives the sizes, and the roughness of new pipe. steel when left out. French names are taken too.
          oneOf:
          - $ref: '#/components/schemas/PipeMaterial'
          - type: 'null'
        zeta:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000000.0
          description: 'The sum of the fittings'' ζ, at the pipe''s velocity. Default: 0.0.'
          x-default: 0.0
        kv_m3_per_h:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000.0
          description: 'Of a valve: its flow at 1 bar.'
        balancing_kv_m3_per_h:
          type:
          - number
          - 'null'
          minimum: 1.0e-09
          maximum: 1000000000000.0
          description: Of its balancing valve, as it is set. sizing/network advises the setting.
        appliance:
          $ref: '#/components/schemas/Appliance'
          description: One that the section runs through.
        valve_authority:
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 0.9
          description: Adds a control valve. Fully open, it loses this share of the pump's head, or a mixing one of this section's.
        valve_kind:
          description: 'Of that control valve. Put a mixing one on the boiler''s loop, whose flow it varies. Default: "two_way".'
          x-default: two_way
          oneOf:
          - $ref: '#/components/schemas/ValveKind'
          - type: 'null'
        closed:
          type:
          - boolean
          - 'null'
          description: 'Its valve is shut, so nothing passes through it or the sections after it. Default: false.'
          x-default: false
        opens_at_kpa:
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 1000
          description: 'Makes it a bypass, which passes nothing under this pressure, and then loses it beside its other losses.
            Also takes a text with its unit: kPa, Pa, daPa, bar, mbar, mCE, mmCE.'
          x-plainest-form: true
        thermal_power_kw:
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 1000000.0
          description: The heat to carry, at the design point.
        flow_m3_per_h:
          type:
          - number
          - 'null'
          minimum: 0.0001
          maximum: 100000
          x-plainest-form: true
          description: 'The flow of water. Also takes a text with its unit: m³/h, l/h, l/min, l/s, m³/s.'
        delta_t_k:
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
          description: Supply minus return, for this section and those after it, in place of the network's.
        min_flow_m3_per_h:
          type:
          - number
          - 'null'
          minimum: 0.0001
          maximum: 100000
          description: 'The least that it must carry, such as a heat pump''s. Also takes a text with its unit: m³/h, l/h,
            l/min, l/s, m³/s.'
          x-plainest-form: true
      required:
      - length_m
      - name
      additionalProperties: false
      description: A supply pipe with its return. One that feeds no other is an end, and gives its power or its flow.
    Network:
      type: object
      properties:
        fluid:
          $ref: '#/components/schemas/Fluid'
          description: What the pipes carry.
        delta_t_k:
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
          description: Supply minus return, for the ends that give a power.
        sections:
          type: array
          items:
            $ref: '#/components/schemas/Section'
          minItems: 1
          maxItems: 5000
          description: They make a tree, from the pump to the ends.
        max_loss_pa_per_m:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 10000
          description: 'The most that the straight pipe of a chosen size may lose. Also takes a text with its unit: Pa/m,
            daPa/m, kPa/m, mbar/m, mmCE/m, mm/m. Default: 150.0.'
          x-plainest-form: true
          x-default: 150.0
        max_velocity_m_per_s:
          type:
          - number
          - 'null'
          minimum: 0.05
          maximum: 10
          description: 'The highest velocity in a chosen size. Default: 1.0.'
          x-default: 1.0
        circuit:
          description: For the advised control and regulators. Radiators when left out.
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
      required:
      - fluid
      - sections
      additionalProperties: false
      description: A closed two-pipe circuit. Its sections may come in any order.
    FluidProperties:
      type: object
      properties:
        density_kg_per_m3:
          type: number
          description: Of the liquid.
        heat_capacity_j_per_kg_k:
          type: number
          description: The specific heat.
        viscosity_pa_s:
          type: number
          description: The dynamic viscosity.
        freezing_point_c:
          type: number
          description: Where ice starts to form.
      required:
      - density_kg_per_m3
      - freezing_point_c
      - heat_capacity_j_per_kg_k
      - viscosity_pa_s
    SectionLoss:
      type: object
      properties:
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        size:
          type: string
          description: The trade size that was given or chosen.
        inner_diameter_mm:
          type: number
          description: The bore.
        flow_m3_per_h:
          type: number
          description: The flow of water.
        velocity_m_per_s:
          type: number
          description: In the pipe.
        reynolds:
          type: number
          description: The Reynolds number. The flow is laminar under 2,000.
        loss_m:
          type: number
          description: Pipe, fittings, valves and appliance, in metres of the fluid.
        loss_kpa:
          type: number
          description: The same as a pressure.
        valve_kvs_m3_per_h:
          type: number
          description: 'With valve_authority: the Kvs of the control valve to buy.'
          x-nullable: true
        circuit_loss_m:
          type: number
          description: 'At an end: the loss from the pump to it and back.'
          x-nullable: true
        balancing_kv_m3_per_h:
          type:
          - number
          - 'null'
          description: 'At an end: the setting of its one balancing valve, in place of any that was given. null on the worst
            circuit, if it has none.'
      required:
      - flow_m3_per_h
      - inner_diameter_mm
      - loss_kpa
      - loss_m
      - name
      - reynolds
      - velocity_m_per_s
    NetworkSizing:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        system:
          description: The total flow, at the worst circuit's loss in metres of the fluid.
          $ref: '#/components/schemas/SystemCurve'
        duty_point:
          $ref: '#/components/schemas/DutyPoint'
          description: A flow and its head. The pump routes take it as it is.
        worst_circuit:
          type: string
          description: The name of the end whose circuit loses most.
        worst_path:
          type: array
          description: That circuit's sections, from the pump on.
          items:
            type: string
        common_loss_share:
          type: number
          description: The share of the head that the worst circuit loses in pipes that it shares.
        advised_control:
          type: string
          description: The control_mode to give to pumps/select. It is never system_curve. One of constant_pressure, proportional_pressure,
            system_curve. Later releases may add values.
          x-extensible-enum:
          - constant_pressure
          - proportional_pressure
          - system_curve
        fluid:
          description: At its temperature.
          $ref: '#/components/schemas/FluidProperties'
        sections:
          type: array
          description: In the order of the request.
          items:
            $ref: '#/components/schemas/SectionLoss'
      required:
      - advised_control
      - common_loss_share
      - duty_point
      - fluid
      - guides
      - regulatory
      - sections
      - system
      - warnings
      - worst_circuit
      - worst_path
    TemperatureDrop:
      type: object
      properties:
        delta_t_k:
          type: number
          minimum: 0.1
          maximum: 100
          description: Measured between supply and return.
        outdoor_temperature_c:
          type:
          - number
          - 'null'
          minimum: -30
          maximum: 12
          description: When the drop was measured.
        design_delta_t_k:
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 100
          description: A boiler's drop on the design day, or a heat pump's at full power. When left out, supply_temperature_c
            gives it. Without that, it is 20 K, or 5 to 10 K for a floor or a heat pump.
        design_outdoor_temperature_c:
          type:
          - number
          - 'null'
          minimum: -35
          maximum: 10
          description: That of the design day, such as the tbase_c that qv gives. −10 °C when left out.
      required:
      - delta_t_k
      additionalProperties: false
      description: 'Heating: give the outdoor temperature. Chilled water: give only the design drop.'
    Gauges:
      type: object
      properties:
        inlet_pressure_bar:
          type: number
          minimum: -1
          maximum: 100
          description: The gauge before the pump.
          x-nullable: true
        outlet_pressure_bar:
          type: number
          minimum: -1
          maximum: 100
          description: The gauge after the pump.
          x-nullable: true
      required:
      - inlet_pressure_bar
      - outlet_pressure_bar
      additionalProperties: false
    PumpControl:
      type: object
      properties:
        mode:
          description: Δp-v falls on a line, from the top curve to half the set point at no flow.
          $ref: '#/components/schemas/ControlMode'
        set_point_m:
          type: number
          minimum: 0.001
          maximum: 2000
          description: 'For Δp-v, the head where its line reaches the top curve. Also takes a text with its unit: m, mCE,
            mmCE, ft, kPa, Pa, daPa, bar, mbar.'
          x-plainest-form: true
      required:
      - mode
      - set_point_m
      additionalProperties: false
      description: What is dialled on an electronic pump.
    CurvePoint:
      type: object
      properties:
        flow_m3_per_h:
          type: number
          minimum: 0
          maximum: 100000
          x-plainest-form: true
          description: 'The flow of water. Also takes a text with its unit: m³/h, l/h, l/min, l/s, m³/s.'
          x-nullable: true
        head_m:
          type: number
          minimum: 0
          maximum: 2000
          x-plainest-form: true
          description: 'In metres of the liquid. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa, bar, mbar.'
          x-nullable: true
        power_w:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000000.0
          description: What the pump draws.
        efficiency:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
          description: Hydraulic over drawn power, in place of power_w.
        npsh_m:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 100
          description: 'The NPSH that the pump requires. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa,
            bar, mbar.'
          x-plainest-form: true
      required:
      - flow_m3_per_h
      - head_m
      additionalProperties: false
      description: A point of a catalogue curve, for cold water.
    Pump:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          x-default: pump
          description: 'Comes back in the answer and in its warnings. Default: "pump".'
        setting:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          description: The speed setting. In a catalogue, the curves of one pump share a name.
        speed_rpm:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 100000
          description: The speed of rotation.
        electronic:
          type:
          - boolean
          - 'null'
          description: It lowers its own speed, and the points are its top curve. When left out, true with a control or a
            dial.
        min_power_w:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000000.0
          description: The low end of an electronic pump's range of power, as the 15 of 15–333 W.
        min_set_point_m:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 2000
          description: 'The low end of an electronic pump''s dial. Also takes a text with its unit: m, mCE, mmCE, ft, kPa,
            Pa, daPa, bar, mbar.'
          x-plainest-form: true
        max_set_point_m:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 2000
          description: 'The high end of its dial. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa, bar, mbar.'
          x-plainest-form: true
        control:
          $ref: '#/components/schemas/PumpControl'
          description: Without it, an electronic pump runs on its top curve.
        points:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
          minItems: 1
          maxItems: 200
          description: Those of the curve, or one for each load.
      required:
      - points
      additionalProperties: false
      description: One curve of a pump, as its maker prints it. Its points may come in any order.
    RadiatorOutput:
      type: object
      properties:
        supply_temperature_c:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 150
          x-default: 90.0
          description: 'Of the water that leaves the generator, at the design point. Default: 90.0.'
        return_temperature_c:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 150
          x-default: 70.0
          description: 'Of the water that comes back, at the design point. Default: 70.0.'
        room_temperature_c:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 40
          x-default: 20.0
          description: 'Indoors. Default: 20.0.'
        exponent:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 2
          x-default: 1.3
          description: 'Of the radiators'' law of emission. Default: 1.3.'
        flow_ratio:
          type: number
          minimum: 0.001
          maximum: 100
          description: The flow over the design flow.
      required:
      - flow_ratio
      additionalProperties: false
      description: The heat at another flow. The temperatures are those at the design flow.
    VariableSpeed:
      type: object
      properties:
        lowest_flow_m3_per_h:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 100000
          x-plainest-form: true
          description: 'Over the year. Also takes a text with its unit: m³/h, l/h, l/min, l/s, m³/s.'
        highest_flow_m3_per_h:
          type:
          - number
          - 'null'
          minimum: 0.0001
          maximum: 100000
          x-plainest-form: true
          description: 'Over the year. Also takes a text with its unit: m³/h, l/h, l/min, l/s, m³/s.'
        flat_curve_available:
          type:
          - boolean
          - 'null'
          description: 'A fixed-speed pump with a flat enough curve exists. Default: true.'
          x-default: true
      additionalProperties: false
      description: The building's thermal_power_kw counts too, when it is given.
    BoilerRoom:
      type: object
      properties:
        thermal_power_kw:
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 1000000.0
          description: The real need, not the boiler's plate.
        power_w:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000000.0
          description: What the pump draws as it is set.
        lowest_speed_power_w:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000000.0
          description: What the pump draws at its lowest setting.
        supply_temperature_c:
          type:
          - number
          - 'null'
          minimum: 20
          maximum: 150
          description: The design one, on the coldest day. It gives the design drop, as in sizing/existing.
        circuit:
          x-default: radiators
          description: 'The emitters that the pump serves. Default: "radiators".'
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
        heat_pump:
          type:
          - boolean
          - 'null'
          description: The heat comes from a heat pump, which needs a smaller ΔT than the guides' boilers.
        fluid:
          $ref: '#/components/schemas/Fluid'
          description: For glycol. The guides' water when left out.
        temperature_drop:
          $ref: '#/components/schemas/TemperatureDrop'
          description: The check of the drop between supply and return.
        gauges:
          $ref: '#/components/schemas/Gauges'
          description: The check of the pressures on each side of the pump.
        pump:
          $ref: '#/components/schemas/Pump'
          description: Its curve as it is set, to read the flow from the gauges.
        radiator_output:
          $ref: '#/components/schemas/RadiatorOutput'
          description: What radiators give at another flow.
        variable_speed:
          $ref: '#/components/schemas/VariableSpeed'
          description: Whether a variable speed is worth having.
      additionalProperties: false
      description: Each check runs when its inputs are given.
    PerMilleCheck:
      type: object
      properties:
        expected_power_w:
          type: number
          description: What the pump should draw.
          x-nullable: true
        ratio_per_mille:
          type: number
          description: power_w over the thermal power.
          x-nullable: true
        power_ratio:
          type: number
          description: power_w over expected_power_w.
          x-nullable: true
        verdict:
          type: string
          description: 'oversized: over 1.5 times the expected power. wrong_pump: at its lowest speed too. One of ok, oversized,
            wrong_pump, not_applicable. Later releases may add values.'
          x-extensible-enum:
          - ok
          - oversized
          - wrong_pump
          - not_applicable
    TemperatureDropCheck:
      type: object
      properties:
        expected_delta_t_k:
          type: number
          description: The drop that the right flow would give.
        flow_ratio:
          type: number
          description: The flow over the flow that is needed.
        power_ratio:
          type: number
          description: The power over the power that is needed.
        verdict:
          type: string
          x-extensible-enum:
          - ok
          - oversized
          - low_flow
          description: The outcome of the check. One of ok, oversized, low_flow. Later releases may add values.
      required:
      - expected_delta_t_k
      - flow_ratio
      - power_ratio
      - verdict
    GaugesCheck:
      type: object
      properties:
        head_kpa:
          type: number
          description: The head, as a pressure.
        head_m:
          type: number
          description: In metres of the liquid.
        verdict:
          type: string
          description: 'noisy: thermostatic valves whistle above 20 kPa. One of ok, noisy. Later releases may add values.'
          x-extensible-enum:
          - ok
          - noisy
        flow_m3_per_h:
          type: number
          description: 'With a pump: read on its curve at that head.'
          x-nullable: true
        heat_kw:
          type: number
          description: 'With a temperature_drop too: what that flow carries.'
          x-nullable: true
        heat_ratio:
          type: number
          description: 'With thermal_power_kw too: that heat over the need.'
          x-nullable: true
      required:
      - head_kpa
      - head_m
      - verdict
    RadiatorOutputCheck:
      type: object
      properties:
        heat_ratio:
          type: number
          description: The heat that is given, over the design heat.
      required:
      - heat_ratio
    VariableSpeedCheck:
      type: object
      properties:
        verdict:
          type: string
          x-extensible-enum:
          - worthwhile
          - borderline
          - not_needed
          description: The outcome of the check. One of worthwhile, borderline, not_needed. Later releases may add values.
        reasons:
          type: array
          items:
            type: string
            x-extensible-enum:
            - flow_varies
            - no_flat_curve
            - large_group
          description: What speaks for it. One of flow_varies, no_flat_curve, large_group. Later releases may add values.
      required:
      - reasons
      - verdict
    Audit:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        per_mille:
          $ref: '#/components/schemas/PerMilleCheck'
          description: The check of the pump's power against the thermal power.
        temperature_drop:
          $ref: '#/components/schemas/TemperatureDropCheck'
          description: The check of the drop between supply and return.
        gauges:
          $ref: '#/components/schemas/GaugesCheck'
          description: The check of the pressures on each side of the pump.
        radiator_output:
          $ref: '#/components/schemas/RadiatorOutputCheck'
          description: What radiators give at another flow.
        variable_speed:
          $ref: '#/components/schemas/VariableSpeedCheck'
          description: Whether a variable speed is worth having.
      required:
      - guides
      - regulatory
      - warnings
    TradePipe:
      type: object
      properties:
        material:
          type: string
          description: As a section takes it. One of copper, pex, multilayer, plastic, stainless_steel, steel, galvanised_steel,
            cast_iron. Later releases may add values.
          x-extensible-enum:
          - copper
          - pex
          - multilayer
          - plastic
          - stainless_steel
          - steel
          - galvanised_steel
          - cast_iron
        size:
          type: string
          description: As a section takes it.
        other_names:
          type: array
          description: A section takes these too.
          items:
            type: string
        inner_diameter_mm:
          type: number
          description: The bore.
      required:
      - inner_diameter_mm
      - material
      - other_names
      - size
    TradePipes:
      type: object
      properties:
        pipes:
          type: array
          description: By material, each from the smallest up.
          items:
            $ref: '#/components/schemas/TradePipe'
      required:
      - pipes
    Fan:
      type: object
      properties:
        flow_m3_per_s:
          type: number
          minimum: 0.0001
          maximum: 10000
          description: The flow of air.
        pressure_pa:
          type: number
          minimum: 0.1
          maximum: 100000
          description: The total pressure rise.
      required:
      - flow_m3_per_s
      - pressure_pa
      additionalProperties: false
    PowerQuestion:
      type: object
      properties:
        duty_point:
          $ref: '#/components/schemas/DutyPoint'
          description: A flow and its head. The pump routes take it as it is.
        fan:
          $ref: '#/components/schemas/Fan'
          description: In place of a pump's duty point.
        density_kg_per_m3:
          type:
          - number
          - 'null'
          minimum: 300
          maximum: 3000
          description: 1000 when left out.
        water_temperature_c:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 150
          description: Gives the density.
        pump_efficiency:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1
          description: Hydraulic over shaft power, for a fan too.
        motor_efficiency:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1
          description: Shaft over electrical power.
        efficiency:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1
          description: Hydraulic over electrical power.
        power_w:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000000.0
          description: The measured electrical power.
      additionalProperties: false
      description: Give a duty point or a fan. Then give efficiencies to get powers, or a measured power to get the efficiency.
    Powers:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        hydraulic_power_w:
          type: number
          description: What the fluid receives.
        density_kg_per_m3:
          type: number
          description: Of the liquid.
          x-nullable: true
        shaft_power_w:
          type: number
          description: What the motor gives.
          x-nullable: true
        power_w:
          type: number
          description: The electrical power.
          x-nullable: true
        pump_efficiency:
          type: number
          description: Hydraulic over shaft power.
          x-nullable: true
        efficiency:
          type: number
          description: Hydraulic over electrical power.
          x-nullable: true
      required:
      - guides
      - hydraulic_power_w
      - regulatory
      - warnings
    AffinityQuestion:
      type: object
      properties:
        speed_rpm:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 100000
          description: The speed of rotation.
        new_speed_rpm:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 100000
          description: The speed to scale to.
        diameter_mm:
          type:
          - number
          - 'null'
          minimum: 10
          maximum: 10000
          description: Of the impeller.
        new_diameter_mm:
          type:
          - number
          - 'null'
          minimum: 10
          maximum: 10000
          description: The same impeller, trimmed in the same casing.
        duty_point:
          $ref: '#/components/schemas/DutyPoint'
          description: A flow and its head. The pump routes take it as it is.
        power_w:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 1000000000.0
          description: The electrical power drawn.
        pump:
          $ref: '#/components/schemas/Pump'
          description: One curve of a pump.
      additionalProperties: false
      description: Give two speeds, two diameters, or both. Each of duty_point, power_w and pump that is given is scaled.
    Affinity:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        flow_ratio:
          type: number
          description: The new flow over the former.
        head_ratio:
          type: number
          description: The new head over the former.
        power_ratio:
          type: number
          description: The new power over the former.
        duty_point:
          $ref: '#/components/schemas/DutyPoint'
          description: A flow and its head. The pump routes take it as it is.
        power_w:
          type: number
          description: The electrical power drawn.
          x-nullable: true
        pump:
          $ref: '#/components/schemas/Pump'
          description: One curve of a pump.
      required:
      - flow_ratio
      - guides
      - head_ratio
      - power_ratio
      - regulatory
      - warnings
    DutyPointQuestion:
      type: object
      properties:
        pump:
          $ref: '#/components/schemas/Pump'
          description: One curve of a pump.
        pumps:
          type: array
          items:
            $ref: '#/components/schemas/Pump'
          minItems: 1
          maxItems: 12
          description: The pumps, in the order of the request.
        arrangement:
          description: How several pumps are coupled.
          oneOf:
          - $ref: '#/components/schemas/Arrangement'
          - type: 'null'
        system:
          $ref: '#/components/schemas/SystemCurve'
          description: The circuit's curve. The pump routes take it as it is.
        extrapolate:
          type:
          - boolean
          - 'null'
          description: 'Answers, with a warning, where the curves meet beyond every pump''s points. Default: false.'
          x-default: false
        circuit:
          description: With radiators, a head that makes their valves noisy gets a warning.
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
      required:
      - system
      additionalProperties: false
      description: Give one pump, or several with their arrangement.
    PumpAtWork:
      type: object
      properties:
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        setting:
          type: string
          description: The speed setting of the curve.
        flow_m3_per_h:
          type: number
          description: The flow of water.
        head_m:
          type: number
          description: Below 0 for a pump that another one drives.
        position:
          type: string
          description: The third of the curve, from no flow to its last point. The middle is best. One of left, middle, right.
            Later releases may add values.
          x-extensible-enum:
          - left
          - middle
          - right
        extrapolated:
          type: boolean
          description: The point is beyond the catalogue's, so its figures are estimates.
        power_w:
          type: number
          description: The electrical power drawn.
          x-nullable: true
        efficiency:
          type: number
          description: Hydraulic over electrical power.
          x-nullable: true
        npsh_m:
          type: number
          description: Only between points that give one.
          x-nullable: true
      required:
      - extrapolated
      - flow_m3_per_h
      - head_m
      - name
      - position
    DutyPointAnswer:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        duty_point:
          $ref: '#/components/schemas/DutyPoint'
          description: A flow and its head. The pump routes take it as it is.
        power_w:
          type: number
          description: Of all the pumps, when each has a power curve.
          x-nullable: true
        flow_ratio:
          type: number
          description: 'With several pumps: their flow over that of the best one alone.'
          x-nullable: true
        pumps:
          type: array
          items:
            $ref: '#/components/schemas/PumpAtWork'
          description: The pumps, in the order of the request.
      required:
      - duty_point
      - guides
      - pumps
      - regulatory
      - warnings
    PumpOnNetwork:
      type: object
      properties:
        fluid:
          $ref: '#/components/schemas/Fluid'
          description: What the pipes carry.
        delta_t_k:
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
          description: Supply minus return, for the ends that give a power.
        sections:
          type: array
          items:
            $ref: '#/components/schemas/Section'
          minItems: 1
          maxItems: 5000
          description: They make a tree, from the pump to the ends.
        max_loss_pa_per_m:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 10000
          description: 'The most that the straight pipe of a chosen size may lose. Also takes a text with its unit: Pa/m,
            daPa/m, kPa/m, mbar/m, mmCE/m, mm/m. Default: 150.0.'
          x-plainest-form: true
          x-default: 150.0
        max_velocity_m_per_s:
          type:
          - number
          - 'null'
          minimum: 0.05
          maximum: 10
          description: 'The highest velocity in a chosen size. Default: 1.0.'
          x-default: 1.0
        pump:
          $ref: '#/components/schemas/Pump'
          description: An electronic one runs at its control's set point.
        head_m:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 2000
          description: 'A constant head, in place of a pump. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa,
            bar, mbar.'
          x-plainest-form: true
        extrapolate:
          type:
          - boolean
          - 'null'
          description: 'Answers, with a warning, where the pump runs beyond its points. Default: false.'
          x-default: false
        circuit:
          description: 'With radiators, a head that makes their valves noisy gets a warning. Default: "radiators".'
          x-default: radiators
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
      required:
      - fluid
      - sections
      additionalProperties: false
      description: Give a pump, or a constant head. An end's power or flow is optional, and is then its design flow.
    RealSection:
      type: object
      properties:
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        size:
          type: string
          description: The trade size that was given or chosen.
        inner_diameter_mm:
          type: number
          description: The bore.
        flow_m3_per_h:
          type: number
          description: The flow of water.
        velocity_m_per_s:
          type: number
          description: In the pipe.
        reynolds:
          type: number
          description: The Reynolds number. The flow is laminar under 2,000.
        loss_m:
          type: number
          description: Pipe, fittings, valves and appliance, in metres of the fluid.
        loss_kpa:
          type: number
          description: The same as a pressure.
        valve_kvs_m3_per_h:
          type: number
          description: 'With valve_authority: the Kvs of the control valve to buy.'
          x-nullable: true
        design_flow_m3_per_h:
          type: number
          description: At an end that gives its power or its flow.
          x-nullable: true
        share_of_design:
          type: number
          description: 'At such an end: its real flow over its design flow.'
          x-nullable: true
        lowest_setting_kpa:
          type: number
          description: 'At a bypass that a minimum flow feeds: the least at which it stays shut with every room open.'
          x-nullable: true
        highest_setting_kpa:
          type: number
          description: 'At such a bypass: the most at which that flow is met with every room shut.'
          x-nullable: true
      required:
      - flow_m3_per_h
      - inner_diameter_mm
      - loss_kpa
      - loss_m
      - name
      - reynolds
      - velocity_m_per_s
    RealFlows:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        duty_point:
          description: The total flow, and the head that every circuit loses.
          $ref: '#/components/schemas/DutyPoint'
        power_w:
          type: number
          description: What the pump draws, when it has a power curve.
          x-nullable: true
        pump:
          description: Where it runs on its curve.
          $ref: '#/components/schemas/PumpAtWork'
        starved:
          type: array
          description: The ends that get under 90 % of their design flow, the worst first.
          items:
            type: string
        fluid:
          description: At its temperature.
          $ref: '#/components/schemas/FluidProperties'
        sections:
          type: array
          description: At their real flows, in the order of the request.
          items:
            $ref: '#/components/schemas/RealSection'
      required:
      - duty_point
      - fluid
      - guides
      - regulatory
      - sections
      - starved
      - warnings
    Load:
      type: object
      properties:
        flow_ratio:
          type: number
          minimum: 0
          maximum: 1
          description: Of the system's flow.
          x-nullable: true
        time_share:
          type: number
          minimum: 0
          maximum: 1
          description: Of the running time.
          x-nullable: true
        water_temperature_c:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 150
          description: For by_temperature.
      required:
      - flow_ratio
      - time_share
      additionalProperties: false
    Radiators:
      type: object
      properties:
        supply_temperature_c:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 150
          x-default: 90.0
          description: 'Of the water that leaves the generator, at the design point. Default: 90.0.'
        return_temperature_c:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 150
          x-default: 70.0
          description: 'Of the water that comes back, at the design point. Default: 70.0.'
        room_temperature_c:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 40
          x-default: 20.0
          description: 'Indoors. Default: 20.0.'
        exponent:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 2
          x-default: 1.3
          description: 'Of the radiators'' law of emission. Default: 1.3.'
      additionalProperties: false
      description: The temperatures at the design flow.
    SelectionQuestion:
      type: object
      properties:
        pumps:
          type: array
          items:
            $ref: '#/components/schemas/Pump'
          minItems: 1
          maxItems: 300
          description: 'The catalogue: one entry for each setting.'
        system:
          $ref: '#/components/schemas/SystemCurve'
          description: Through the point to reach.
        by:
          description: 'The smallest pump, or the one that uses least in a year. Default: "size".'
          x-default: size
          oneOf:
          - $ref: '#/components/schemas/Ranking'
          - type: 'null'
        control_mode:
          description: For electronic pumps. When left out, that of each one's control, or constant_pressure.
          oneOf:
          - $ref: '#/components/schemas/ControlMode'
          - type: 'null'
        running_time_h:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 8784
          description: 'In a year, for the ranking by energy. Default: 5000.0.'
          x-default: 5000.0
        profile:
          type: array
          items:
            $ref: '#/components/schemas/Load'
          minItems: 1
          maxItems: 400
          description: That of Regulation (EC) 641/2009 when left out.
        circuit:
          x-default: radiators
          description: 'The emitters that the pump serves. Default: "radiators".'
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
        radiators:
          $ref: '#/components/schemas/Radiators'
          description: For the heat of the next smaller pump. When left out, 90/70/20 °C, or 35/30/20 for a floor.
      required:
      - pumps
      - system
      additionalProperties: false
    SmallerPump:
      type: object
      properties:
        pump:
          $ref: '#/components/schemas/Pump'
          description: One curve of a pump.
        unthrottled:
          $ref: '#/components/schemas/PumpAtWork'
          description: The pump on the system as it is.
        flow_ratio:
          type: number
          description: Its flow over the design flow.
        heat_ratio:
          type: number
          description: The heat that radiators then give, over the design heat.
      required:
      - flow_ratio
      - heat_ratio
      - pump
      - unthrottled
    RankedPump:
      type: object
      properties:
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        setting:
          type: string
          description: The speed setting of the curve.
        energy_kwh:
          type: number
          description: In running_time_h, over the profile.
        power_w:
          type: number
          description: At the design flow.
        set_point_m:
          type: number
          description: To dial on an electronic pump.
          x-nullable: true
        extrapolated:
          type: boolean
          description: At the design flow, the power is an estimate beyond the curve's points.
      required:
      - energy_kwh
      - extrapolated
      - name
      - power_w
    Selection:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        pump:
          description: An electronic one has its control, so that the other routes take it as it is set.
          $ref: '#/components/schemas/Pump'
        system:
          $ref: '#/components/schemas/SystemCurve'
          description: The circuit's curve. The pump routes take it as it is.
        duty_point:
          description: The design flow, at the pump's head.
          $ref: '#/components/schemas/DutyPoint'
        throttling_head_m:
          type: number
          description: The loss to add, so that the pump gives the design flow.
        power_w:
          type: number
          description: 'At the design flow: throttled, or at the set point.'
          x-nullable: true
        set_point_m:
          type: number
          description: To dial on an electronic pump, in the mode of its control.
          x-nullable: true
        throttled:
          $ref: '#/components/schemas/PumpAtWork'
          description: The pump at the design flow.
        unthrottled:
          $ref: '#/components/schemas/PumpAtWork'
          description: The pump on the system as it is.
        next_smaller:
          description: The nearest curve below the point, which OFEN would choose.
          anyOf:
          - $ref: '#/components/schemas/SmallerPump'
          - type: 'null'
        ranking:
          type: array
          description: 'By energy: each adequate pump at its best setting, least first.'
          items:
            $ref: '#/components/schemas/RankedPump'
      required:
      - duty_point
      - guides
      - next_smaller
      - pump
      - regulatory
      - system
      - throttled
      - throttling_head_m
      - unthrottled
      - warnings
    Suction:
      type: object
      properties:
        npsh_m:
          type: number
          minimum: 0
          maximum: 100
          description: 'The NPSH that the pump requires. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa,
            bar, mbar.'
          x-plainest-form: true
          x-nullable: true
        margin_m:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 20
          description: 'The guides ask for 0.5 to 1 m. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa, bar,
            mbar. Default: 0.5.'
          x-plainest-form: true
          x-default: 0.5
        water_temperature_c:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 150
          description: At the pump's inlet.
        absolute_pressure_kpa:
          type:
          - number
          - 'null'
          minimum: 1
          maximum: 10000
          description: On the water. 101.325 when left out.
        gauge_pressure_bar:
          type:
          - number
          - 'null'
          minimum: -1
          maximum: 100
          description: The same pressure, above 101.325 kPa.
        suction_losses_m:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 100
          x-plainest-form: true
          x-default: 0.0
          description: 'In the suction pipe. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa, bar, mbar.
            Default: 0.0.'
        suction_lift_m:
          type:
          - number
          - 'null'
          minimum: -500
          maximum: 100
          description: The pump's height over the water; below 0 if under.
      required:
      - npsh_m
      additionalProperties: false
      description: With npsh_m alone, the rule for cold water in an open tank at sea level. With a temperature, the physics.
    SuctionCheck:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        max_suction_lift_m:
          type: number
          description: 'Where cavitation starts. Below 0: the pump must be under the water.'
        safe_suction_lift_m:
          type: number
          description: Less the margin.
        vapour_pressure_kpa:
          type: number
          description: Of water at that temperature.
          x-nullable: true
        density_kg_per_m3:
          type: number
          description: Of the liquid.
          x-nullable: true
        npsh_available_m:
          type: number
          description: When suction_lift_m is given.
          x-nullable: true
        verdict:
          type: string
          x-extensible-enum:
          - ok
          - within_margin
          - cavitates
          description: The outcome of the check. One of ok, within_margin, cavitates. Later releases may add values.
      required:
      - guides
      - max_suction_lift_m
      - regulatory
      - safe_suction_lift_m
      - warnings
    TemperatureControl:
      type: object
      properties:
        low_temperature_c:
          type: number
          minimum: 1
          maximum: 150
          description: The water temperature at one end of the line.
        head_at_low_m:
          type: number
          minimum: 0.001
          maximum: 2000
          x-plainest-form: true
          description: 'The set point there. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa, bar, mbar.'
        high_temperature_c:
          type: number
          minimum: 1
          maximum: 150
          description: The water temperature at the other end.
        head_at_high_m:
          type: number
          minimum: 0.001
          maximum: 2000
          x-plainest-form: true
          description: 'The set point there. Also takes a text with its unit: m, mCE, mmCE, ft, kPa, Pa, daPa, bar, mbar.'
      required:
      - head_at_high_m
      - head_at_low_m
      - high_temperature_c
      - low_temperature_c
      additionalProperties: false
      description: 'Δp-T: the set point runs on a line, up or down, between two temperatures, and is level beyond them.'
    Staging:
      type: object
      properties:
        count:
          type: integer
          minimum: 2
          maximum: 12
          description: The number of pumps.
        pump:
          $ref: '#/components/schemas/Pump'
          description: The request's pump when left out.
        follows:
          x-default: constant_pressure
          description: 'The set point that the pumps hold together. Default: "constant_pressure".'
          oneOf:
          - $ref: '#/components/schemas/StagingTarget'
          - type: 'null'
      required:
      - count
      additionalProperties: false
      description: 'Like pumps in parallel. As few run as are needed: one regulates, and the others are at full speed.'
    ControlQuestion:
      type: object
      properties:
        pump:
          $ref: '#/components/schemas/Pump'
          description: At full speed, with power_w or efficiency on its points.
        system:
          $ref: '#/components/schemas/SystemCurve'
          description: Through the point of full load.
        running_time_h:
          type: number
          minimum: 0.001
          maximum: 8784
          description: In a year.
        profile:
          type: array
          items:
            $ref: '#/components/schemas/Load'
          minItems: 1
          maxItems: 400
          description: That of Regulation (EC) 641/2009 when left out.
        modes:
          type: array
          items:
            $ref: '#/components/schemas/ComparedMode'
          minItems: 1
          maxItems: 8
          description: All that apply when left out.
        set_point_m:
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 2000
          description: 'What is dialled on an electronic pump, or a fixed-speed pump''s head at full load. When left out,
            each mode gives at full load the head of the pump''s control, or the system''s. Also takes a text with its unit:
            m, mCE, mmCE, ft, kPa, Pa, daPa, bar, mbar.'
          x-plainest-form: true
        zero_flow_head_ratio:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
          description: 'Δp-v: the share of the set point that is left at no flow. Default: 0.5.'
          x-default: 0.5
        knee_flow_ratio:
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 1
          description: 'Δp-cv: below this flow, the head falls towards 75 %. Default: 0.5.'
          x-default: 0.5
        lowest_speed_ratio:
          type:
          - number
          - 'null'
          minimum: 0.05
          maximum: 1
          description: 'When left out, an electronic pump goes down to its min_power_w. Default: 0.4.'
          x-default: 0.4
        by_temperature:
          $ref: '#/components/schemas/TemperatureControl'
          description: The settings of Δp-T.
        staged:
          $ref: '#/components/schemas/Staging'
          description: The settings of pumps in stages.
        circuit:
          description: With radiators, a head that makes their valves noisy gets a warning.
          oneOf:
          - $ref: '#/components/schemas/Circuit'
          - type: 'null'
      required:
      - pump
      - running_time_h
      - system
      additionalProperties: false
      description: by_temperature and staged are compared when their settings are given.
    LoadPoint:
      type: object
      properties:
        flow_m3_per_h:
          type: number
          description: What the system takes. With a bypass, the pump carries the full flow.
        head_m:
          type: number
          description: In metres of the liquid.
        speed_ratio:
          type: number
          description: When staged, of the pump that regulates. For an electronic pump, a ratio of flows only.
        speed_rpm:
          type: number
          description: The speed of rotation.
          x-nullable: true
        pumps_running:
          type: integer
          description: At this load.
        power_w:
          type: number
          description: The electrical power drawn.
        running_time_h:
          type: number
          description: The hours of a year.
        extrapolated:
          type: boolean
          description: The point is beyond the catalogue's, so its figures are estimates.
      required:
      - extrapolated
      - flow_m3_per_h
      - head_m
      - power_w
      - pumps_running
      - running_time_h
      - speed_ratio
    ModeEnergy:
      type: object
      properties:
        mode:
          type: string
          x-extensible-enum:
          - bypass
          - throttling
          - constant_pressure
          - constant_then_proportional
          - proportional_pressure
          - by_temperature
          - system_curve
          - staged
          description: The way the pump is controlled. One of bypass, throttling, constant_pressure, constant_then_proportional,
            proportional_pressure, by_temperature, system_curve, staged. Later releases may add values.
        set_point_m:
          type: number
          description: What is dialled on an electronic pump.
          x-nullable: true
        energy_kwh:
          type: number
          description: The electricity of a year.
        mean_power_w:
          type: number
          description: Over the running time.
        points:
          type: array
          items:
            $ref: '#/components/schemas/LoadPoint'
          description: Those of the curve, or one for each load.
      required:
      - energy_kwh
      - mean_power_w
      - mode
      - points
    ControlComparison:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        modes:
          type: array
          items:
            $ref: '#/components/schemas/ModeEnergy'
          description: One for each mode that was compared.
      required:
      - guides
      - modes
      - regulatory
      - warnings
    EeiQuestion:
      type: object
      properties:
        measured:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
          minItems: 4
          maxItems: 4
          description: 'With power_w: where flow times head is largest on the top curve, and at 75, 50 and 25 % of that flow.'
        pump:
          $ref: '#/components/schemas/Pump'
          description: Its top curve, with power_w or efficiency on the points.
      additionalProperties: false
      description: Give the measured points for the index, or a pump for an estimate.
    EeiPoint:
      type: object
      properties:
        flow_m3_per_h:
          type: number
          description: The flow of water.
        head_m:
          type: number
          description: In metres of the liquid.
        power_w:
          type: number
          description: The electrical power drawn.
        reference_head_m:
          type: number
          description: 'Href: the reference control line at this flow.'
        compensated_power_w:
          type: number
          description: 'PL: the power, raised where the head is under Href.'
      required:
      - compensated_power_w
      - flow_m3_per_h
      - head_m
      - power_w
      - reference_head_m
    EfficiencyIndex:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        eei:
          type: number
          description: The lower, the better. The limit is 0.23, and the benchmark 0.20.
        estimated:
          type: boolean
          description: It comes from a curve, not from the measurements that the regulation asks for.
        complies:
          type:
          - boolean
          - 'null'
          description: At most 0.23. null for an estimate, and outside the regulation's scope.
        pref_w:
          type: number
          description: The reference power.
        mean_power_w:
          type: number
          description: 'PL,avg: the compensated powers, weighted by the load profile.'
        hydraulic_power_w:
          type: number
          description: Phyd.
        duty_point:
          description: Q100 and H100.
          $ref: '#/components/schemas/DutyPoint'
        points:
          type: array
          description: At 100, 75, 50 and 25 % of Q100.
          items:
            $ref: '#/components/schemas/EeiPoint'
      required:
      - complies
      - duty_point
      - eei
      - estimated
      - guides
      - hydraulic_power_w
      - mean_power_w
      - points
      - pref_w
      - regulatory
      - warnings
    SchedulePeriod:
      type: object
      properties:
        power_w:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000000000.0
          description: The electrical power drawn.
        running_time_h:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 8784
          description: The hours of a year.
        energy_kwh:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10000000000.0
          description: The electricity of a year.
        price_per_kwh:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000000.0
          description: The request's when left out.
      additionalProperties: false
      description: A power and its hours in a year, or a yearly energy.
    Operation:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          description: Comes back in the answer and in its warnings.
        schedule:
          type: array
          items:
            $ref: '#/components/schemas/SchedulePeriod'
          minItems: 1
          maxItems: 400
          description: The periods of a year.
      required:
      - schedule
      additionalProperties: false
      description: A way to run the installation for a year.
    Measure:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          description: Comes back in the answer and in its warnings.
        schedule:
          type: array
          items:
            $ref: '#/components/schemas/SchedulePeriod'
          minItems: 1
          maxItems: 400
          description: The periods of a year.
        investment:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10000000000000.0
          x-default: 0.0
          description: 'What the measure costs. Default: 0.0.'
        subsidy:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10000000000000.0
          x-default: 0.0
          description: 'The part of it that others pay. Default: 0.0.'
      required:
      - schedule
      additionalProperties: false
      description: The schedule once this measure and all those before it are taken, and what this one alone costs.
    PaybackQuestion:
      type: object
      properties:
        price_per_kwh:
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000000.0
          description: Of electricity.
        currency:
          type: string
          minLength: 1
          maxLength: 100
          pattern: ^[^\x00-\x1f\x7f]*$
          description: Only repeated in the answer.
        horizon_years:
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 100
          description: 'For net_gain. Default: 10.0.'
          x-default: 10.0
        baseline:
          $ref: '#/components/schemas/Operation'
          description: The installation before any measure.
        measures:
          type: array
          items:
            $ref: '#/components/schemas/Measure'
          minItems: 0
          maxItems: 30
          description: Each is compared with the one before it.
      required:
      - baseline
      additionalProperties: false
      description: All sums are in one currency, whichever it is.
    RunningCost:
      type: object
      properties:
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        energy_kwh:
          type: number
          description: The electricity of a year.
        cost_per_year:
          type: number
          description: Of the electricity.
      required:
      - cost_per_year
      - energy_kwh
    MeasurePayback:
      type: object
      properties:
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        energy_kwh:
          type: number
          description: The electricity of a year.
        cost_per_year:
          type: number
          description: Of the electricity.
        saving_per_year:
          type: number
          description: Against the measure before. Below 0 for a loss.
        net_investment:
          type: number
          description: The investment less the subsidy.
        payback_years:
          type:
          - number
          - 'null'
          description: null when nothing is saved.
        verdict:
          type: string
          description: good under 3 years, acceptable to 5. One of good, acceptable, poor, no_payback. Later releases may
            add values.
          x-extensible-enum:
          - good
          - acceptable
          - poor
          - no_payback
        net_gain:
          type: number
          description: The savings over horizon_years, less the net investment. Nothing is discounted.
      required:
      - cost_per_year
      - energy_kwh
      - net_gain
      - net_investment
      - payback_years
      - saving_per_year
      - verdict
    Payback:
      type: object
      properties:
        regulatory:
          type: boolean
          description: This is good practice. It belongs to no rule set and to no DPE.
        guides:
          type: array
          description: Where the rules that were used come from.
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: Show these to whoever signs the figure.
        steps:
          type: array
          description: Their `section` is the short name of a guide.
          items:
            $ref: '#/components/schemas/NumberStep'
        currency:
          type: string
          description: As it was given.
        baseline:
          $ref: '#/components/schemas/RunningCost'
          description: The installation before any measure.
        measures:
          type: array
          items:
            $ref: '#/components/schemas/MeasurePayback'
          description: In the order of the request.
      required:
      - baseline
      - guides
      - measures
      - regulatory
      - warnings
    ServiceIndex:
      type: object
      properties:
        name:
          type: string
          description: Comes back in the answer and in its warnings.
        version:
          type: string
          description: Of the service.
        ui:
          type: string
          description: The page for people. A browser that opens / is sent there.
        docs:
          type: string
          description: The path of the interactive documentation.
        openapi:
          type: string
          description: The path of the contract.
        routes:
          type: object
          description: Each method and path, with its summary.
          additionalProperties:
            type: string
      required:
      - docs
      - name
      - openapi
      - routes
      - ui
      - version
    Health:
      type: object
      properties:
        status:
          type: string
          x-extensible-enum:
          - ok
          description: The HTTP status, or the state of the service. One of ok. Later releases may add values.
        version:
          type: string
          description: Of the service.
      required:
      - status
      - version
    Emitter:
      type: string
      enum:
      - radiator
      - radiator_single_pipe
      - floor
      - ceiling
      - other
    DistributionTemperature:
      type: string
      enum:
      - low
      - medium
      - high
    ClimateZone:
      type: string
      enum:
      - H1a
      - H1b
      - H1c
      - H2a
      - H2b
      - H2c
      - H2d
      - H3
    AltitudeClass:
      type: string
      enum:
      - below_400
      - 400_to_800
      - 800_and_above
    HotWaterSystem:
      type: string
      enum:
      - loop
      - trace_heating
    GeneratorKind:
      type: string
      enum:
      - gas_boiler
      - oil_boiler
      - other_combustion
      - wood_boiler
      - wood_boiler_with_fan
      - warm_air
      - gas_radiator
      - gas_water_heater
      - heat_pump
      - district_heating
      - electric
      - stove
    BuildingKind:
      type: string
      enum:
      - house
      - flats
    SurfaceKind:
      type: string
      enum:
      - wall
      - low_floor
      - high_floor
      - window
      - door
    Glycol:
      type: string
      enum:
      - propylene
      - ethylene
    Circuit:
      type: string
      enum:
      - radiators
      - large_radiator_group
      - floor
      - other
    PipeMaterial:
      type: string
      enum:
      - copper
      - pex
      - multilayer
      - plastic
      - stainless_steel
      - steel
      - galvanised_steel
      - cast_iron
    ValveKind:
      type: string
      enum:
      - two_way
      - mixing
    ControlMode:
      type: string
      enum:
      - constant_pressure
      - proportional_pressure
    Arrangement:
      type: string
      enum:
      - series
      - parallel
    Ranking:
      type: string
      enum:
      - size
      - energy
    StagingTarget:
      type: string
      enum:
      - constant_pressure
      - proportional_pressure
      - system_curve
    ComparedMode:
      type: string
      enum:
      - bypass
      - throttling
      - constant_pressure
      - constant_then_proportional
      - proportional_pressure
      - by_temperature
      - system_curve
      - staged
  responses:
    Error400:
      description: The request or its body cannot be read.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Bad Request
            status: 400
            code: invalid_json
            detail: 'The JSON is not valid at line 1, column 2: Expecting property name enclosed in double quotes.'
    Error404:
      description: There is no such rule set. The detail lists the ids.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Not Found
            status: 404
            code: unknown_rule_set
            detail: There is no rule set '3cl-1999'. Give one of 3cl-2021, 3cl-2024, 3cl-2026, 3cl-2027, a date (YYYY-MM-DD)
              from 2021-10-15, or 'current'.
    Error408:
      description: The body stopped arriving.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Request Timeout
            status: 408
            code: request_timeout
            detail: What was being sent stopped arriving.
    Error413:
      description: A limit is passed.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Content Too Large
            status: 413
            code: body_too_large
            detail: What was sent is over the limit of 1 MB.
    Error414:
      description: The address, with its query, is too long.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Request-URI Too Long
            status: 414
            code: uri_too_long
            detail: The request line is too long.
    Error415:
      description: This route does not take that format.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Unsupported Media Type
            status: 415
            code: unsupported_format
            detail: What was sent is application/xml. This route takes application/json.
    Error422:
      description: The input is not valid. `errors` lists the faults.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Unprocessable Content
            status: 422
            code: invalid_input
            detail: '/niv_inst_ch: Must be a whole number from 1 to 200.'
            errors:
            - pointer: /niv_inst_ch
              code: not_whole
              detail: Must be a whole number from 1 to 200.
    Error503:
      description: The server is busy, or has no room for temporary files. Retry-After gives the seconds to wait.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Service Unavailable
            status: 503
            code: no_space
            detail: The server has no room for this request. Try again later.
  parameters:
    Building.sh_m2:
      name: sh_m2
      in: query
      description: 'Sh: the surface habitable, or the surface de référence from July 2024.'
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000.0
      example: 120
    Building.niv_inst_ch:
      name: niv_inst_ch
      in: query
      description: The number of levels that the installation serves.
      schema:
        type: integer
        minimum: 1
        maximum: 200
      example: 2
    Building.emitters:
      name: emitters
      in: query
      description: French names, ADEME's labels and its enum_type_emission_distribution_id are taken too, and so is a lone
        one. Beside a water emitter, one without water counts as dry_emitters, and a stove is left out.
      schema:
        type: array
        items:
          x-plainest-form: true
          $ref: '#/components/schemas/Emitter'
        minItems: 1
        maxItems: 100
      example:
      - radiator
    Building.distribution_temperature:
      name: distribution_temperature
      in: query
      description: basse, moyenne and haute are taken too. So is an array of several, of which the largest δθdim counts.
      schema:
        x-plainest-form: true
        $ref: '#/components/schemas/DistributionTemperature'
      example: medium
    Building.gv_w_per_k:
      name: gv_w_per_k
      in: query
      description: 'GV: the heat loss of the envelope, air renewal included.'
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 100000000.0
      example: 420
    Building.rat:
      name: rat
      in: query
      description: The share of the need that this installation covers. 1 when left out.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 1
      examples: {}
    Building.tbase_c:
      name: tbase_c
      in: query
      description: The base outdoor temperature, in place of a place. Not for consumption.
      schema:
        type: number
        minimum: -60
        maximum: 30
      examples: {}
    Building.zone:
      name: zone
      in: query
      description: The climate zone. Give this or department.
      schema:
        $ref: '#/components/schemas/ClimateZone'
      examples: {}
    Building.department:
      name: department
      in: query
      description: Its code, such as 75 or 2A, which gives the climate zone. Its name, a postcode or a number is taken too.
      schema:
        type: string
        minLength: 1
        x-plainest-form: true
      example: '75'
    Building.altitude_m:
      name: altitude_m
      in: query
      description: Gives the altitude class.
      schema:
        type: number
        minimum: -100
        maximum: 4810
      example: 35
    Building.altitude_class:
      name: altitude_class
      in: query
      description: Give this or altitude_m. ADEME's labels are taken too.
      schema:
        x-plainest-form: true
        $ref: '#/components/schemas/AltitudeClass'
      examples: {}
    Building.old_heavy_building:
      name: old_heavy_building
      in: query
      description: 'Heavy inertia and old walls: the §18.3 hours apply. Default: false.'
      schema:
        type: boolean
        x-default: false
      examples: {}
    Building.external_circulator:
      name: external_circulator
      in: query
      description: 'false: an individual generator holds the only circulator. Default: true.'
      schema:
        type: boolean
        x-default: true
      examples: {}
    Building.dwelling_sh_m2:
      name: dwelling_sh_m2
      in: query
      description: A flat's area, for its share of its building's energy.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000.0
      examples: {}
    Building.lem_m:
      name: lem_m
      in: query
      description: A known Lem, in place of niv_inst_ch.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 100000.0
      examples: {}
    Building.pnc_kw:
      name: pnc_kw
      in: query
      description: A known Pnc, in place of gv_w_per_k and tbase_c.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000.0
      examples: {}
    Building.delta_pemnom_kpa:
      name: delta_pemnom_kpa
      in: query
      description: A known ΔPemnom, in place of niv_inst_ch, emitters and lem_m.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 100000.0
      examples: {}
    Building.qvemnom_m3_per_h:
      name: qvemnom_m3_per_h
      in: query
      description: A known qvemnom, in place of all that it derives from.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000.0
      examples: {}
    Building.dry_emitters:
      name: dry_emitters
      in: query
      description: 'It also has emitters without water, other than a back-up stove. Fcot is then that of several types. Default:
        false.'
      schema:
        type: boolean
        x-default: false
      examples: {}
    Building.individual_installations:
      name: individual_installations
      in: query
      description: The number of like flats that each have their own heating (§17.1.7.1). sh_m2 and gv_w_per_k are then the
        whole block's, and niv_inst_ch is one flat's. The figures up to pcircem_w, known or computed, are those of one circulator.
        The energies are those of all the flats.
      schema:
        type: integer
        minimum: 1
        maximum: 100000
      examples: {}
    HotWaterNetwork.system:
      name: system
      in: query
      description: 'What keeps the pipes hot. Default: "loop".'
      schema:
        x-plainest-form: true
        x-default: loop
        $ref: '#/components/schemas/HotWaterSystem'
      examples: {}
    HotWaterNetwork.sh_m2:
      name: sh_m2
      in: query
      description: 'Sh: the area that is served.'
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000.0
      example: 907.79
    HotWaterNetwork.niv_inst_ecs:
      name: niv_inst_ecs
      in: query
      description: The levels from the generator to the highest flat.
      schema:
        type: integer
        minimum: 1
        maximum: 200
      example: 4
    HotWaterNetwork.zone:
      name: zone
      in: query
      description: The climate zone. Give this or department.
      schema:
        $ref: '#/components/schemas/ClimateZone'
      example: H1c
    HotWaterNetwork.department:
      name: department
      in: query
      description: Its code, such as 75 or 2A, which gives the climate zone. Its name, a postcode or a number is taken too.
      schema:
        type: string
        minLength: 1
        x-plainest-form: true
      examples: {}
    HotWaterNetwork.altitude_m:
      name: altitude_m
      in: query
      description: Gives the altitude class.
      schema:
        type: number
        minimum: -100
        maximum: 4810
      example: 500
    HotWaterNetwork.altitude_class:
      name: altitude_class
      in: query
      description: Give this or altitude_m. ADEME's labels are taken too.
      schema:
        x-plainest-form: true
        $ref: '#/components/schemas/AltitudeClass'
      examples: {}
    HotWaterNetwork.dwellings:
      name: dwellings
      in: query
      description: 'Nblgt: the number of flats, which gives the need by §11.1.'
      schema:
        type: number
        minimum: 1
        maximum: 1000000.0
      example: 30
    HotWaterNetwork.becs_kwh:
      name: becs_kwh
      in: query
      description: 'Becs: the yearly need of all that is served, in place of dwellings.'
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000000.0
      examples: {}
    HotWaterNetwork.rat_ecs:
      name: rat_ecs
      in: query
      description: 'Rat_ecs: 0.5 where each dwelling has two systems (§11.4). Default: 1.0.'
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 1
        x-default: 1.0
      examples: {}
    HotWaterNetwork.dwelling_sh_m2:
      name: dwelling_sh_m2
      in: query
      description: A flat's area, for its share. Without dwellings and becs_kwh, its own need is scaled to the building.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000.0
      examples: {}
    HeatGenerator.generator:
      name: generator
      in: query
      description: other_combustion is coal or another fossil fuel. The last five count 0. French names are taken too.
      schema:
        x-plainest-form: true
        $ref: '#/components/schemas/GeneratorKind'
      example: oil_boiler
    HeatGenerator.pn_kw:
      name: pn_kw
      in: query
      description: 'Pn: the nominal power of the whole generator, for a flat on a collective system too.'
      schema:
        type: number
        minimum: 0.001
        maximum: 1000000.0
      example: 32
    HeatGenerator.need_kwh:
      name: need_kwh
      in: query
      description: The installation's yearly need for this use, Bch or Becs.
      schema:
        type: number
        minimum: 0
        maximum: 10000000000.0
      example: 41933.34
    HeatGenerator.share:
      name: share
      in: query
      description: 'The share of it that this generator covers. Default: 1.0.'
      schema:
        type: number
        minimum: 0
        maximum: 1
        x-default: 1.0
      example: 0.75
    VentilationSystem.ventilation_type:
      name: ventilation_type
      in: query
      description: ADEME's enum_type_ventilation_id.
      schema:
        type: integer
        minimum: 1
        maximum: 38
      example: 3
    VentilationSystem.building_kind:
      name: building_kind
      in: query
      description: flats is a building, or a flat on its fans. For a flat's own fan, send house.
      schema:
        x-plainest-form: true
        $ref: '#/components/schemas/BuildingKind'
      example: flats
    VentilationSystem.sh_m2:
      name: sh_m2
      in: query
      description: The ventilated area. A house needs none.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000.0
      example: 907.79
    VentilationSystem.after_2012:
      name: after_2012
      in: query
      description: For the low-pressure ids 16 to 18. The others carry their own period.
      schema:
        type: boolean
      examples: {}
    VentilationSystem.fan_power_w:
      name: fan_power_w
      in: query
      description: The mean power from the fan's papers or a thermal study, in place of the table's.
      schema:
        type: number
        exclusiveMinimum: 0
        maximum: 10000000.0
      examples: {}
