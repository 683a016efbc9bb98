version: 1
name: described
title: The sample machine, with a manual
extends: ../spec-1
