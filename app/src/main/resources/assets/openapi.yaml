openapi: 3.0.3
info:
  title: clausecheck workbench
  version: "1"
  description: >
    Every route takes lang=zh or lang=en. Any may answer with Errors: 400 for bad input, 401 without the token,
    403 from another origin, 404, 409 before a check has finished, 413 for too large a body, 503 while the queue is full
    or the database is locked, 507 when the disk is full.
security: [{}, {token: []}]
paths:
  /api/health:
    get:
      summary: Whether it serves, the checks queued, and the faults of a rule edit.
      responses:
        "200": {description: Done, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/openapi.json:
    get:
      summary: This description.
      responses:
        "200": {description: Done, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/check:
    post:
      summary: Checks a design and stores nothing. 200 whatever the verdict, with the report of check --format json.
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/stage"}
        - {$ref: "#/components/parameters/also"}
        - {$ref: "#/components/parameters/only"}
        - {$ref: "#/components/parameters/scope"}
        - {$ref: "#/components/parameters/steps"}
      requestBody: {$ref: "#/components/requestBodies/Design"}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/projects:
    get:
      summary: The projects, the newest first.
      responses:
        "200": {description: Done, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Project"}}}}}
        default: {$ref: "#/components/responses/Errors"}
    post:
      summary: Creates a project.
      requestBody: {$ref: "#/components/requestBodies/NewProject"}
      responses:
        "201": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/Project"}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/archives:
    post:
      summary: Imports an archive as a new project.
      requestBody: {$ref: "#/components/requestBodies/Archive"}
      responses:
        "201": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/Project"}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/projects/{project}:
    get:
      summary: A project with its submissions and its log.
      parameters:
        - {$ref: "#/components/parameters/project"}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/Project"}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/projects/{project}/archive:
    get:
      summary: The project as one zip.
      parameters:
        - {$ref: "#/components/parameters/project"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Errors"}
  /api/projects/{project}/submissions:
    post:
      summary: Stores a design and queues its check. Poll the submission for its state.
      parameters:
        - {$ref: "#/components/parameters/project"}
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/stage"}
        - {$ref: "#/components/parameters/also"}
      requestBody: {$ref: "#/components/requestBodies/Design"}
      responses:
        "202": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/submissions/{submission}:
    get:
      summary: A submission, with its verdict once it is done.
      parameters:
        - {$ref: "#/components/parameters/submission"}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/submissions/{submission}/design:
    get:
      summary: The file that was handed in.
      parameters:
        - {$ref: "#/components/parameters/submission"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Errors"}
  /api/submissions/{submission}/recheck:
    post:
      summary: Submits the same file again, under the present rules.
      parameters:
        - {$ref: "#/components/parameters/submission"}
      responses:
        "202": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/submissions/{submission}/findings:
    get:
      summary: The total, and a page of 100 findings.
      parameters:
        - {$ref: "#/components/parameters/submission"}
        - {$ref: "#/components/parameters/status"}
        - {$ref: "#/components/parameters/inClause"}
        - {$ref: "#/components/parameters/subject"}
        - {$ref: "#/components/parameters/storey"}
        - {$ref: "#/components/parameters/page"}
      responses:
        "200": {description: Done, content: {application/json: {schema: {type: object, properties: {total: {type: integer}, findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}}}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/submissions/{submission}/finding:
    get:
      summary: One finding with its working and remedies.
      parameters:
        - {$ref: "#/components/parameters/submission"}
        - {$ref: "#/components/parameters/id"}
      responses:
        "200": {description: Done, content: {application/json: {schema: {$ref: "#/components/schemas/Finding"}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/submissions/{submission}/decisions:
    post:
      summary: Appends a decision on some findings, or on all that are open under a clause. Answers with how many were recorded.
      parameters:
        - {$ref: "#/components/parameters/submission"}
      requestBody: {$ref: "#/components/requestBodies/Decision"}
      responses:
        "201": {description: Done, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/submissions/{submission}/changes:
    get:
      summary: What compare --format json gives, since the submission before.
      parameters:
        - {$ref: "#/components/parameters/submission"}
        - {$ref: "#/components/parameters/from"}
      responses:
        "200": {description: Done, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/submissions/{submission}/report/{format}:
    get:
      summary: A report with the decisions in it.
      parameters:
        - {$ref: "#/components/parameters/submission"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Errors"}
  /api/standards:
    get:
      summary: The standards that serve.
      responses:
        "200": {description: Done, content: {application/json: {schema: {type: array, items: {type: object}}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/standards/{standard}/template:
    get:
      summary: An empty workbook.
      parameters:
        - {$ref: "#/components/parameters/standard"}
        - {$ref: "#/components/parameters/also"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Errors"}
  /api/standards/{standard}/clauses:
    get:
      summary: Every clause with its gist and handling.
      parameters:
        - {$ref: "#/components/parameters/standard"}
      responses:
        "200": {description: Done, content: {application/json: {schema: {type: array, items: {type: object}}}}}
        default: {$ref: "#/components/responses/Errors"}
  /api/standards/{standard}/clauses/{clause}:
    get:
      summary: A clause with its rules, inputs, tables and readings.
      parameters:
        - {$ref: "#/components/parameters/standard"}
        - {$ref: "#/components/parameters/clause"}
      responses:
        "200": {description: Done, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Errors"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    project: {name: project, in: path, required: true, schema: {type: integer}}
    submission: {name: submission, in: path, required: true, schema: {type: integer}}
    standard: {name: standard, in: path, required: true, schema: {type: string}}
    clause: {name: clause, in: path, required: true, schema: {type: string}}
    format: {name: format, in: path, required: true, schema: {type: string, enum: [text, json, html, docx, xlsx, junit]}}
    name: {name: name, in: query, description: The file's name for messages, schema: {type: string}}
    stage: {name: stage, in: query, schema: {type: string, enum: [design, construction]}}
    also: {name: also, in: query, description: "Ids of further standards, separated by commas", schema: {type: string}}
    scope: {name: scope, in: query, example: "building,strength", schema: {type: string}}
    only: {name: only, in: query, example: "3,6.2", schema: {type: string}}
    steps: {name: steps, in: query, schema: {type: string, enum: [failed, all]}}
    status:
      name: status
      in: query
      description: By default, those that ask for something
      schema: {type: string, enum: [all, fail, advisory, needs-data, outside-scope, manual, pass, not-applicable]}
    inClause: {name: clause, in: query, example: "6.2", schema: {type: string}}
    subject: {name: subject, in: query, schema: {type: string}}
    storey: {name: storey, in: query, schema: {type: string}}
    page: {name: page, in: query, schema: {type: integer, minimum: 1}}
    id: {name: id, in: query, required: true, example: "W1#6.2.3", schema: {type: string}}
    from: {name: from, in: query, description: Another submission's id, schema: {type: integer}}
  requestBodies:
    Design:
      required: true
      description: A design as JSON, which clausecheck schema describes; or YAML or a workbook.
      content:
        application/json: {schema: {type: object}}
        application/octet-stream: {schema: {type: string, format: binary}}
    Archive:
      required: true
      content: {application/zip: {schema: {type: string, format: binary}}}
    NewProject:
      required: true
      content: {application/json: {schema: {type: object, required: [name], properties: {name: {type: string}}}}}
    Decision:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [kind, author]
            properties:
              kind: {type: string, enum: [confirm, waive, ask, satisfied, unsatisfied, irrelevant, reply]}
              author: {type: string}
              text: {type: string, description: "Needed to waive, ask or reply"}
              findings: {type: array, items: {type: string}}
              clause: {type: string, description: "As reports cite it, so with its name for an added standard"}
  responses:
    File:
      description: A file to save
      content: {application/octet-stream: {schema: {type: string, format: binary}}}
    Errors:
      description: Nothing was done
      content: {application/json: {schema: {type: object, properties: {errors: {type: array, items: {$ref: "#/components/schemas/Error"}}}}}}
  schemas:
    Error:
      type: object
      properties: {kind: {type: string}, file: {type: string}, line: {type: integer}, column: {type: integer}, path: {type: string}, message: {type: string}}
    Project:
      type: object
      properties:
        id: {type: integer}
        name: {type: string}
        created: {type: string, format: date-time}
        submissions: {type: array, items: {$ref: "#/components/schemas/Submission"}}
        log: {type: array, items: {type: object}}
    Submission:
      type: object
      properties:
        id: {type: integer}
        project: {type: integer}
        number: {type: integer}
        fileName: {type: string}
        stage: {type: string}
        also: {type: array, items: {type: string}}
        created: {type: string, format: date-time}
        state: {type: string, enum: [queued, reading, checking, storing, done, refused]}
        imported: {type: boolean}
        errors: {type: array, items: {$ref: "#/components/schemas/Error"}}
        verdict: {$ref: "#/components/schemas/Verdict"}
        waived: {type: integer}
    Verdict: {type: string, enum: [no-violations, violations, incomplete]}
    Report:
      type: object
      properties:
        format: {type: integer}
        verdict: {$ref: "#/components/schemas/Verdict"}
        standards: {type: array, items: {type: object}}
        generalCodes: {type: object}
        summary: {type: object}
        figures: {type: array, items: {type: object}}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        clauses: {type: array, items: {type: object}}
    Finding:
      type: object
      properties:
        id: {type: string}
        standard: {type: string}
        sameAs: {type: string, nullable: true}
        alsoCited: {type: array, items: {type: string}}
        clause: {type: string}
        subject: {type: string}
        status: {type: string}
        force: {type: string, enum: [must, shall, should, may]}
        utilisation: {type: number, nullable: true}
        message: {type: string}
        steps: {type: array, items: {type: object}}
        remedies: {type: array, items: {type: object}}
        review: {type: object, properties: {decision: {type: string}, waived: {type: boolean}, reply: {type: string}}}
