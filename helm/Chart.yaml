apiVersion: v2
name: antiphon
description: A self-hosted platform for conversational skills
type: application
version: 0.1.0
appVersion: 0.1.0
