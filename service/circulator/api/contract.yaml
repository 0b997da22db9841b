# The parts of the contract that no route or schema gives. contract.py builds the rest.
top:
  info:
    description: >-
      The heating circulator of a building: the regulatory calculation of 3CL-DPE 2021 §15.2, a check of real DPE files,
      batches, and the sizing of real pumps.


      Numbers are never rounded, except in the examples here, and field names end in their unit. Every error is an RFC
      9457 problem document. Later releases may add fields and codes to answers, so ignore those that you do not know.
      There is no authentication.


      In a request, `null` and an empty list mean that a field is not given, and a lone value does for a list. Any body
      may be compressed with gzip. A field marked `x-plainest-form` also takes the forms that its description names.


      With `Accept-Language: fr`, messages, explanations and charts are in French. Codes, pointers and names never change.
  servers:
  - {url: /, description: Wherever this contract is served.}
  security: []
schemas:
  Upload:
    type: object
    properties:
      file: {type: string, format: binary, description: 'As it is saved, or compressed with gzip.'}
    required: [file]
  Uploads:
    type: object
    properties:
      files:
        type: array
        items: {type: string, format: binary}
        description: Any other name does too.
    required: [files]
  DpeDocument:
    type: object
    properties:
      dpe: {type: object, additionalProperties: true, description: The tree of ADEME's DPEv2.6.xsd.}
    additionalProperties: true
    x-plainest-form: true
errors:
  400: The request or its body cannot be read.
  404: There is no such rule set. The detail lists the ids.
  408: The body stopped arriving.
  413: A limit is passed.
  414: The address, with its query, is too long.
  415: This route does not take that format.
  422: The input is not valid. `errors` lists the faults.
  503: The server is busy, or has no room for temporary files. Retry-After gives the seconds to wait.
rule_set:
  name: rule_set
  in: path
  required: true
  description: An id, a date (YYYY-MM-DD) for the set in force that day, or `current`.
  schema: {type: string, minLength: 1}
  example: 3cl-2026
request_id: {X-Request-ID: 'The request''s own, if it is 1 to 128 of A-Z a-z 0-9 . _ : = + / -; else a new one.'}
language: {Content-Language: 'en, or fr where Accept-Language prefers it.'}
